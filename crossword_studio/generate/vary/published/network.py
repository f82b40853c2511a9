"""The paper's network: a one-hot 4×4 grid in, three ReLU layers of 400, and a sigmoid out.

Each output is the probability that putting that letter in that square leaves the grid valid.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float32]

SIDE = 4
HIDDEN = (400, 400, 400)
_RATE = 0.001  # Adam's usual step size
_BATCH = 50  # examples for each step; more is smoother, and makes fewer steps
_DECAYS = 0.9, 0.999  # Adam's, for the mean of the gradient and of its square


class Network:
    """A multilayer perceptron, in plain numpy."""

    def __init__(self, parameters: list[Matrix]) -> None:
        """Each layer's weights, then its biases."""
        self.parameters = parameters

    @classmethod
    def untrained(cls, base_rates: Matrix, chance: np.random.Generator) -> "Network":
        """It starts out predicting each output's overall rate."""
        parameters = []
        for inputs, outputs in pairwise((len(base_rates), *HIDDEN, len(base_rates))):
            weights = chance.standard_normal((inputs, outputs), np.float32)
            parameters += [weights * (2 / inputs) ** 0.5, np.zeros(outputs, np.float32)]
        parameters[-1] += np.log(base_rates / (1 - base_rates))
        return cls(parameters)

    def predict(self, inputs: Matrix) -> Matrix:
        return self._activations(inputs)[-1]

    def gradients(self, inputs: Matrix, targets: Matrix) -> list[Matrix]:
        """Of the cross-entropy, summed over the outputs and averaged over the examples."""
        *layers, outputs = self._activations(inputs)
        error, gradients = (outputs - targets) / len(inputs), list[Matrix]()
        for depth, layer in reversed(list(enumerate(layers))):
            gradients[:0] = layer.T @ error, error.sum(axis=0)
            if depth:
                error = (error @ self.parameters[2 * depth].T) * (layer > 0)
        return gradients

    def train(
        self,
        inputs: NDArray[np.bool_],
        targets: NDArray[np.bool_],
        epochs: int,
        chance: np.random.Generator,
    ) -> Iterator[float]:
        """Minibatch gradient descent, with Adam's steps. Yields the share done after each."""
        means = [np.zeros_like(values) for values in self.parameters]
        squares = [np.zeros_like(values) for values in self.parameters]
        order = np.concatenate([chance.permutation(len(inputs)) for _ in range(epochs)])
        batches = np.array_split(order, -(-len(order) // _BATCH))
        for step, batch in enumerate(batches, 1):
            gradients = self.gradients(
                inputs[batch].astype(np.float32), targets[batch].astype(np.float32)
            )
            rate = _RATE * (1 - _DECAYS[1] ** step) ** 0.5 / (1 - _DECAYS[0] ** step)
            for values, gradient, mean, square in zip(
                self.parameters, gradients, means, squares, strict=True
            ):
                gradient += 1e-12  # keeps the averages clear of denormal numbers, which are slow
                mean += (1 - _DECAYS[0]) * (gradient - mean)
                square += (1 - _DECAYS[1]) * (gradient * gradient - square)
                values -= rate * mean / (np.sqrt(square) + 1e-8)
            yield step / len(batches)

    def _activations(self, inputs: Matrix) -> list[Matrix]:
        layers = [inputs]
        *hidden, (weights, biases) = zip(self.parameters[::2], self.parameters[1::2], strict=True)
        for inner_weights, inner_biases in hidden:
            layers.append(np.maximum(layers[-1] @ inner_weights + inner_biases, 0))
        logits = np.clip(layers[-1] @ weights + biases, -20, 20)
        return [*layers, 1 / (1 + np.exp(-logits))]


def one_hot(grids: NDArray[np.int64], alphabet: int) -> NDArray[np.bool_]:
    """A row for each grid of letter codes. A square with a negative code is all zeros."""
    return (grids[..., None] == np.arange(alphabet)).reshape(len(grids), SIDE * SIDE * alphabet)
