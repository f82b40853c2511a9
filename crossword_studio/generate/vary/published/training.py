"""Trains the network on 4×4 grids that the random walk makes from a word list, and caches it."""

import contextlib
import hashlib
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.generate.events import Progress
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.vary.problem import VaryProblem
from crossword_studio.generate.vary.published.network import SIDE, Network, one_hot
from crossword_studio.generate.vary.published.random_walk import RandomWalk
from crossword_studio.generate.vary.published.uniform import even_odds
from crossword_studio.lexicon.array_file import DamagedFileError, map_arrays, write_arrays
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import BLANK, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.paths import cache_folder

_RECIPE = 1  # raise it when the same words would train another network
# More walks, grids or epochs train a better network, and keep the user waiting longer.
_WALKS = 400
_GRIDS_PER_WALK = 8
_MOVES_BETWEEN = 3  # grids a single move apart would teach little more than one of them
_TRIES = 2000  # proposals for a move; then the walk is stuck
_SEED_STEPS = 50_000  # for a walk's first grid; a list that needs more has too few words
_EPOCHS = 3
_MOST_FILES = 8  # networks kept in the cache


def network_for(rules: WordRules, monitor: Monitor) -> Network | None:
    """From the cache, unless that is missing or damaged. None if it is stopped while training."""
    words = _short_words(rules)
    digest = hashlib.sha256(f"{_RECIPE} {rules.lexicon.alphabet}".encode() + words.tobytes())
    path = cache_folder() / "networks" / f"{digest.hexdigest()[:32]}.arrays"
    with contextlib.suppress(OSError, DamagedFileError):
        return Network([np.array(values) for values in map_arrays(path, verify=True)[0].values()])
    network = _train(rules.lexicon.alphabet, words, monitor)
    if network is not None:
        with contextlib.suppress(OSError):
            _save(network, path)
    return network


def _short_words(rules: WordRules) -> NDArray[np.uint8]:
    """In alphabetical order, and whatever one puzzle rejects, so that the cache is seldom stale."""
    ids = rules.lexicon.matching(BLANK * SIDE)
    usable = replace(rules, rejected=frozenset()).usable(ids, rules.min_score)
    return np.unique(rules.lexicon.words.of_length(SIDE)[usable], axis=0)


def _save(network: Network, path: Path) -> None:
    write_arrays(path, {str(n): values for n, values in enumerate(network.parameters)}, {})
    saved = sorted(path.parent.glob("*.arrays"), key=lambda other: -other.stat().st_mtime)
    for old in saved[_MOST_FILES:]:
        old.unlink()


def _train(alphabet: str, words: NDArray[np.uint8], monitor: Monitor) -> Network | None:
    lexicon = Lexicon.from_words(
        "".join(alphabet[code] for code in word) for word in words.tolist()
    )
    recode = np.array([alphabet.index(letter) for letter in lexicon.alphabet], np.int64)
    found: list[NDArray[np.int64]] = []
    for seed in range(_WALKS):
        monitor.progress = Progress(stage="Making grids to learn from")
        walked = _walk_from_new_grid(lexicon, seed, monitor)
        if not monitor.running():
            return None
        if not walked:
            break
        found += walked
    if not found:
        raise InputError(
            "the network learns from 4×4 grids, and this word list has too few four-letter words "
            "to make one; use another method"
        )
    grids = recode[np.array(found)].reshape(-1, SIDE, SIDE)
    grids = np.unique(np.concatenate([grids, grids.transpose(0, 2, 1)]), axis=0)
    targets = valid_changes(grids, words, len(alphabet)).reshape(len(grids), -1)
    chance = np.random.default_rng(0)
    base_rates = (targets.sum(axis=0) + 0.5) / (len(grids) + 1)
    network = Network.untrained(base_rates.astype(np.float32), chance)
    for share in network.train(one_hot(grids, len(alphabet)), targets, _EPOCHS, chance):
        monitor.progress = Progress(stage=f"Training the network, {share:.0%}")
        if not monitor.running():
            return None
    return network


def _walk_from_new_grid(lexicon: Lexicon, seed: int, monitor: Monitor) -> list[NDArray[np.int64]]:
    """Some grids that the random walk reaches from a new seed grid. There may be no seed."""
    solver = Solver(Grid.blank(SIDE, SIDE), WordRules(lexicon, allow_near_duplicates=True), seed)
    if Slicer(Budget(monitor)).solve(solver, _SEED_STEPS) is not Verdict.FILLED:
        return []
    request = Request(Puzzle(solver.filled_grid()), lexicon, allow_near_duplicates=True)
    walk, guide = RandomWalk(VaryProblem(request), seed, 1, 1), even_odds(lexicon)
    grids = [walk.board_map.board.letters.copy()]
    while len(grids) < _GRIDS_PER_WALK:
        if not all(walk.step(guide, _TRIES)[1] for _ in range(_MOVES_BETWEEN)):
            break
        grids.append(walk.board_map.board.letters.copy())
    return grids


def valid_changes(
    grids: NDArray[np.int64], words: NDArray[np.uint8], alphabet: int
) -> NDArray[np.bool_]:
    """By grid, row, column and letter: whether that new letter makes a word across and down."""
    places = alphabet ** np.arange(SIDE, dtype=np.int64)
    valid = grids[..., None] != np.arange(alphabet)
    for position, place in enumerate(places):
        # Words that differ only at this position share a stem, and it has a row of their letters.
        stems, rows = np.unique(words @ places - words[:, position] * place, return_inverse=True)
        letters = np.zeros((len(stems), alphabet), np.bool_)
        letters[rows, words[:, position]] = True
        for lines, marks in ((grids, valid), (grids.swapaxes(1, 2), valid.swapaxes(1, 2))):
            own_stems = lines @ places - lines[..., position] * place
            marks[:, :, position] &= letters[np.searchsorted(stems, own_stems)]
    return valid
