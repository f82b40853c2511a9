from itertools import product

import numpy as np
import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.vary.problem import VaryProblem
from crossword_studio.generate.vary.published import training
from crossword_studio.generate.vary.published.network import Network
from crossword_studio.generate.vary.published.neural import Windows
from crossword_studio.generate.vary.published.random_walk import RandomWalk
from crossword_studio.generate.vary.published.uniform import even_odds
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.puzzle import Puzzle
from tests.checker import runs
from tests.generate.fill.support import MIDI, fill

WORDS = [*["".join(word) for word in product("ABC", repeat=4)][::2], "AAAB", "CBAB", "BCCA"]


@pytest.fixture
def rules(tmp_path, monkeypatch):
    """A small list with a cache of its own, and little training."""
    find_method(Task.VARY, "neural").load()
    monkeypatch.setattr(training, "cache_folder", lambda: tmp_path)
    monkeypatch.setattr(training, "_WALKS", 4)
    return WordRules(Lexicon.from_words(WORDS))


def test_the_gradients_are_those_of_the_cross_entropy():
    chance = np.random.default_rng(0)
    network = Network.untrained(np.full(6, 0.3, np.float32), chance)
    network.parameters = [values.astype(float) for values in network.parameters]
    inputs, targets = chance.random((3, 6)), chance.integers(2, size=(3, 6))

    def loss():
        outputs = network.predict(inputs)
        return -np.log(np.where(targets, outputs, 1 - outputs)).sum() / len(inputs)

    for values, gradient in zip(
        network.parameters, network.gradients(inputs, targets), strict=True
    ):
        at, before = np.unravel_index(np.abs(gradient).argmax(), gradient.shape), loss()
        values[at] += 1e-7
        assert (loss() - before) / 1e-7 == pytest.approx(gradient[at], rel=1e-3)


def test_the_labels_agree_with_brute_force(rules):
    rows = fill(["...."] * 4, rules.lexicon, allow_near_duplicates=True).grid.to_strings()
    codes = np.array([[["ABC".index(letter) for letter in row] for row in rows]])
    labels = training.valid_changes(codes, rules.lexicon.words.of_length(4), 3)[0]
    assert labels.any()
    for row, col, code in np.ndindex(labels.shape):
        changed = list(rows)
        changed[row] = rows[row][:col] + "ABC"[code] + rows[row][col + 1 :]
        assert labels[row, col, code] == (changed != rows and set(runs(changed)) <= set(WORDS))


def test_the_network_is_cached_and_a_damaged_cache_is_rebuilt(rules, tmp_path):
    first = training.network_for(rules, Monitor())
    assert [w.shape for w in first.parameters[::2]] == [
        (48, 400),
        (400, 400),
        (400, 400),
        (400, 48),
    ]
    (path,) = tmp_path.glob("networks/*")
    sound, stopped = path.read_bytes(), Monitor()
    stopped.stop()
    cached = training.network_for(rules, stopped)
    assert all(map(np.array_equal, first.parameters, cached.parameters))
    for damaged in (b"", sound[:1000], sound[:5000] + b"wrong" + sound[5005:]):
        path.write_bytes(damaged)
        assert training.network_for(rules, Monitor()) is not None
        assert path.read_bytes() == sound

    training.network_for(WordRules(Lexicon.from_words([*WORDS, "AABA"])), Monitor())
    assert len(list(tmp_path.glob("networks/*"))) == 2


@pytest.mark.parametrize("stage", ["Making", "Training"])
def test_training_stops_and_leaves_no_cache(rules, tmp_path, stage):
    class Impatient(Monitor):
        def running(self, seconds=None):
            return not self.progress.stage.startswith(stage)

    assert training.network_for(rules, Impatient()) is None
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("words", [["CAT"], ["CATS", "DOGS"]])
def test_a_list_with_no_word_square_is_refused(rules, words):
    with pytest.raises(InputError, match="too few four-letter words"):
        training.network_for(WordRules(Lexicon.from_words(words)), Monitor())


@pytest.mark.parametrize("pattern", [["...."] * 4, MIDI])
def test_the_network_proposes_valid_changes_more_often_than_chance(english, pattern):
    problem = VaryProblem(Request(Puzzle(fill(pattern, english).grid), english))
    network = training.network_for(problem.rules, Monitor())
    windows = Windows(network, problem, RandomWalk(problem, 0, 1, 1).board_map.squares)
    # Every move is from the same grid. Two walks would part, and one might meet a harder corner.
    tries = [
        sum(RandomWalk(problem, seed, 1, 1).step(guide, 10_000)[0] for seed in range(100))
        for guide in (windows, even_odds(english))
    ]
    assert 1.5 * tries[0] < tries[1]
