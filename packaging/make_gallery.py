"""Writes resources/templates/gallery.json: patterns that the designer made and filled.

    python packaging/make_gallery.py [STYLE...]

With styles, it keeps the others' patterns. All of them take about five minutes. Step budgets make
the result depend only on the code and the built-in word list. A pattern with theme slots is proved
with a theme drawn from that list.
"""

import json
import math
import sys
from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import NamedTuple

from crossword_studio.generate.design.templates import Template, shipped_templates
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request, Status
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import BLOCK, Grid, Position
from crossword_studio.model.nina import perimeter
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.rules import pattern_is_unfinished
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.storage.paths import shipped

STEPS_PER_SQUARE = {Style.AMERICAN: 2600, Style.BRITISH: 1500, Style.BARRED: 3000}
SPARE_SEEDS = 3
BEST_KNOWN = 1500  # themes are drawn from this many of each length


class Order(NamedTuple):
    name: str
    height: int
    width: int
    theme: tuple[int, ...] = ()  # lengths
    words: int = 0
    max_blocks: int = 0
    style: Style = Style.AMERICAN
    symmetry: Symmetry = Symmetry.HALF_TURN
    blocks: tuple[Position, ...] = ()  # painted beforehand
    count: int = 1


def themed(side: int, *lengths: int, symmetry: Symmetry = Symmetry.HALF_TURN) -> Order:
    return Order("·".join(map(str, lengths)), side, side, lengths, symmetry=symmetry)


def themeless(side: int, words: int = 0, max_blocks: int = 0, count: int = 1) -> Order:
    return Order("Themeless", side, side, words=words, max_blocks=max_blocks, count=count)


def lattice(side: int, count: int) -> Order:
    return Order("Lattice", side, side, style=Style.BRITISH, count=count)


def nina(side: int, count: int) -> Order:
    edge = perimeter(Grid.blank(side, side))
    return Order("Nina", side, side, style=Style.BRITISH, blocks=tuple(edge[::2]), count=count)


def barred(height: int, width: int, count: int, symmetry: Symmetry = Symmetry.HALF_TURN) -> Order:
    return Order("Barred", height, width, style=Style.BARRED, symmetry=symmetry, count=count)


ORDERS = (
    Order("Two corners", 5, 5, blocks=((0, 0),)),
    Order("Four corners", 5, 5, blocks=((0, 0), (0, 4))),
    Order("Staircase", 5, 5, blocks=((0, 0), (0, 1), (1, 0))),
    Order("Mini", 6, 6),
    Order("Mini", 7, 7, count=2),
    Order("Staircase", 7, 7, blocks=((0, 0), (0, 1), (1, 0))),
    themeless(9, count=2),
    themed(9, 9, 9),
    themeless(11, count=2),
    themed(11, 11, 11),
    themed(11, 7, 11, 7),
    themeless(13, count=2),
    themed(13, 13, 13, 13),
    themed(13, 9, 13, 9),
    themed(15, 15, 15, 15),
    themed(15, 11, 15, 11),
    themed(15, 13, 13, 13),
    themed(15, 14, 15, 14),
    themed(15, 12, 9, 12),
    themed(15, 10, 10, 10, 10),
    themed(15, 11, 11, 11, 11),
    themed(15, 12, 12, 12, 12),
    themed(15, 10, 13, 13, 10),
    themed(15, 15, 11, 11, 15),
    themed(15, 9, 11, 13, symmetry=Symmetry.MIRROR),
    themeless(15, 72, 32, count=3),
    themeless(15, 70, 32, count=2),
    themeless(15, 68, 31),
    Order("16·12·16", 15, 16, (16, 12, 16)),
    themed(17, 13, 11, 11, 13),
    themeless(17),
    themed(19, 15, 12, 13, 12, 15),
    themed(21, 21, 15, 15, 21),
    themed(21, 14, 16, 15, 16, 14),
    themed(21, 13, 11, 15, 15, 11, 13),
    themeless(21),
    lattice(5, 1),
    *(lattice(side, 2) for side in (7, 9, 10, 11, 12)),
    lattice(13, 4),
    nina(13, 2),
    lattice(14, 2),
    lattice(15, 8),
    nina(15, 4),
    lattice(17, 2),
    lattice(21, 2),
    *(barred(side, side, 2) for side in (7, 10, 11)),
    barred(12, 12, 7),
    barred(12, 12, 2, Symmetry.QUARTER_TURN),
    barred(11, 13, 2),
    barred(13, 13, 3),
    barred(15, 15, 1),
)


def draw_theme(lengths: tuple[int, ...], lexicon: Lexicon, random: Random) -> tuple[ThemeWord, ...]:
    answers: list[str] = []
    for length in lengths:
        ids = lexicon.matching("." * length)[:BEST_KNOWN]
        choices = [
            lexicon.answer(i) for i in ids if not lexicon.words.flags[i] & WordFlag.OFFENSIVE
        ]
        answers.append(random.choice([answer for answer in choices if answer not in answers]))
    return tuple(map(ThemeWord, answers))


def design(order: Order, lexicon: Lexicon) -> Iterator[Template]:
    """The best pattern of each seed."""
    method = find_method(Task.DESIGN)
    grid = Grid.blank(order.height, order.width).with_cells(dict.fromkeys(order.blocks, BLOCK))
    options = {"max-words": order.words, "max-blocks": order.max_blocks, "keep-order": True}
    for seed in range(order.count + SPARE_SEEDS):
        theme = draw_theme(order.theme, lexicon, Random(f"{order.name} {seed}"))
        request = Request(
            Puzzle(grid, order.style, order.symmetry, theme),
            lexicon,
            seed,
            seconds=math.inf,
            steps=STEPS_PER_SQUARE[order.style] * order.height * order.width,
            options=method.settle(options),
        )
        outcome = method.load()(request, Monitor())
        if outcome.status is Status.DONE:
            pattern = Template.of(Puzzle(outcome.grid, order.style, order.symmetry), order.name)
            if not pattern_is_unfinished(Puzzle(pattern.grid, order.style)):
                yield pattern


def likeness(pattern: Template) -> tuple[object, ...]:
    """The same for a pattern and its reflections."""
    return (
        pattern.style,
        pattern.name == "Nina",
        *sorted(entry.slot.length for entry in pattern.grid.entries),
    )


def main() -> None:
    lexicon, gallery = builtin_lexicon(), dict[object, Template]()
    styles = set(map(Style, sys.argv[1:])) or set(Style)
    gallery |= {likeness(each): each for each in shipped_templates() if each.style not in styles}
    for order in (order for order in ORDERS if order.style in styles):
        new = (pattern for pattern in design(order, lexicon) if likeness(pattern) not in gallery)
        for pattern in islice(new, order.count):
            gallery[likeness(pattern)] = pattern
            print(f"{order.height}×{order.width} {order.name}", flush=True)
    text = json.dumps([each.to_json() for each in gallery.values()], indent=1, ensure_ascii=False)
    (shipped("resources") / "templates" / "gallery.json").write_text(f"{text}\n", "utf-8")


if __name__ == "__main__":
    main()
