"""A seeded, step-limited search for every method, whose result is kept in recorded_grids.json.

A change that is not meant to alter a search must leave these results identical. After one that
is, record them again with `python -m tests.generate.recorded_grids`.

The words are made up, in Greek letters, so that no result depends on the built-in scores, on
clues, or on what is known of English.
"""

import json
import math
import random
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import numpy as np

from crossword_studio.generate.method import Task, load_kernels
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord

RECORD = Path(__file__).with_suffix(".json")

LETTERS = "ΑΑΑΑΕΕΕΙΙΟΟΣΣΣΤΤΝΝΡΡΛΠΚΜΔΓΦΘ"
WORDS_BY_LENGTH = {2: 40, 3: 500, 4: 2500, 5: 5000, 6: 6000, 7: 6000, 8: 5000, 9: 5000}
ROOT_LETTERS = 6  # words that start with the same so many are near-duplicates
MINI = "#.... ..... ..... ..... ....#"
MIDI = "....#.... ....#.... ......... ...#..... ##.....## .....#... ......... ....#.... ....#...."


def made_up(chance, length):
    return "".join(LETTERS[int(len(LETTERS) * chance.random())] for _ in range(length))


@cache
def lexicon():
    chance = random.Random(1)
    words = [made_up(chance, n) for n, count in WORDS_BY_LENGTH.items() for _ in range(count)]
    scores = {word: 35 + int(66 * chance.random()) for word in words}
    odds = {WordFlag.OFFENSIVE: 0.03, WordFlag.CLUABLE: 0.8, WordFlag.FAMILIAR: 0.7}
    flags = {word: sum(f for f, odd in odds.items() if chance.random() < odd) for word in scores}
    plain, roots = Lexicon.from_scores(scores, flags), {}
    keys = np.zeros((len(plain), 4), np.uint32)
    for word_id in range(len(plain)):
        keys[word_id, 0] = roots.setdefault(plain.answer(word_id)[:ROOT_LETTERS], len(roots) + 1)
    return replace(plain, stored_keys=keys)


def theme(*lengths, musts=99):
    chance = random.Random(2)
    return tuple(ThemeWord(made_up(chance, n), must=i < musts) for i, n in enumerate(lengths))


def pattern(rows, **fields):
    return Puzzle(Grid.from_strings(rows.split()), **fields)


def freeform(side, count, musts=99):
    words = theme(*(4 + n % 5 for n in range(count)), musts=musts)
    return Puzzle(Grid.blank(side, side), Style.FREEFORM, theme=words)


def search(task, name, puzzle, steps, options=None, **fields):
    method = find_method(task, name)
    options = method.settle(options or {})
    for module in method.modules(options):
        load_kernels(module)
    request = Request(puzzle, lexicon(), 1, math.inf, steps, options=options, **fields)
    return method.load(lexicon())(request, Monitor())


def filled(rows, rejecting=0):
    grid = search(Task.FILL, "default", pattern(rows), 5000, first_only=True).grid
    return Puzzle(grid, rejected=frozenset(entry.answer for entry in grid.entries[:rejecting]))


def fill(name, puzzle, steps=20_000, options=None, **fields):
    return search(Task.FILL, name, puzzle, steps, options, **fields)


def layout(name, puzzle, steps, options=None, **fields):
    return search(Task.LAYOUT, name, puzzle, steps, options, **fields)


def design(side, words=(), style=Style.AMERICAN, **fields):
    puzzle = Puzzle(Grid.blank(side, side), style, theme=words)
    return search(Task.DESIGN, "default", puzzle, 500_000, **fields)


def vary(name, rows, steps, **fields):
    return search(Task.VARY, name, filled(rows), steps, **fields)


def vary_untrained():
    """Training rounds differently on each processor, so this network keeps its first weights."""
    neural = import_module(find_method(Task.VARY, "neural").module)
    rates = np.full(neural.SIDE**2 * len(lexicon().alphabet), 0.1, np.float32)
    network = neural.Network.untrained(rates, np.random.default_rng(0))
    with patch.object(neural, "network_for", return_value=network):
        return vary("neural", MINI, 1000)


def apart():
    rows = ["ΣΑ.......", *["........."] * 7, ".......ΤΕ"]
    return replace(freeform(9, 12), grid=Grid.from_strings(rows))


CORNER = frozenset((row, col) for row in range(5) for col in range(5))

# Each name starts with the task and the method.
SEARCHES = {
    "fill default": lambda: fill("default", pattern(MIDI)),
    "fill default, cluable": lambda: fill("default", pattern(MIDI), cluable_only=True),
    "fill default, theme": lambda: fill("default", pattern(MIDI, theme=theme(9, 9, 5))),
    "fill default, too strict": lambda: fill("default", pattern(MIDI, min_score=92)),
    "fill default, impossible": lambda: fill("default", pattern("ΘΘΘ.. ΦΦ... ΓΓ... ..... .....")),
    "fill default, improve": lambda: fill("default", filled(MIDI), options={"start": "improve"}),
    "fill default, mend": lambda: fill("default", filled(MIDI, 2), options={"start": "mend"}),
    "fill default, region": lambda: fill("default", filled(MIDI), region=CORNER),
    "fill word-walk": lambda: fill("word-walk", pattern(MIDI, theme=theme(9))),
    "fill letter-walk": lambda: fill("letter-walk", pattern(MINI), 500_000),
    "fill progressive": lambda: fill("progressive", pattern(MINI), 200_000),
    "fill progressive, scrambled": lambda: fill(
        "progressive", pattern(MINI), options={"scrambled": True}, first_only=True
    ),
    "layout default": lambda: layout("default", freeform(11, 30, musts=6), 30_000),
    "layout default, any size": lambda: layout(
        "default", freeform(15, 14), 30_000, may_resize=True
    ),
    "layout default, padded": lambda: layout("default", freeform(9, 4), 8000, {"pad": True}),
    "layout default, dense": lambda: layout(
        "default", freeform(9, 3), 40_000, {"pad": True, "density": 84}
    ),
    "layout default, numbers": lambda: layout("default", freeform(7, 0), 4000, {"numeric": True}),
    "layout pebble-sand": lambda: layout("pebble-sand", freeform(11, 20), 300),
    "layout csp": lambda: layout("csp", freeform(11, 20), 300),
    "layout csp, letters apart": lambda: layout("csp", apart(), 1000, {"iterations": 2}),
    "layout anneal": lambda: layout("anneal", freeform(11, 20), 600),
    "layout progressive": lambda: layout("progressive", freeform(8, 2), 20_000),
    "design default": lambda: design(9, theme(9, 9)),
    "design default, cluable": lambda: design(7, cluable_only=True, first_only=True),
    "design default, British": lambda: design(9, theme(7, 5), Style.BRITISH),
    "design default, barred": lambda: design(7, theme(7), Style.BARRED),
    "vary default": lambda: vary("default", MIDI, 60_000),
    "vary default, region": lambda: vary("default", MIDI, 20_000, region=CORNER),
    "vary random": lambda: vary("random", MINI, 20_000),
    "vary neural": vary_untrained,
}


def result_of(name):
    outcome = SEARCHES[name]()
    grids = [grid for grid in (outcome.grid, *outcome.alternatives) if grid]
    return {
        "status": outcome.status.value,
        "steps": int(outcome.steps),
        "grids": [" ".join(grid.to_strings()) for grid in grids],
    }


if __name__ == "__main__":
    results = {name: result_of(name) for name in SEARCHES}
    RECORD.write_text(json.dumps(results, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")
