"""A request, worked out into what every layout method needs: words, givens, sizes and goal."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any, NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.generate.layout.problem.givens import LayoutGivens, read_givens
from crossword_studio.generate.layout.problem.numbers import SQUARES_PER_NUMBER, number_clues
from crossword_studio.generate.layout.problem.rebuses import RebusLetters
from crossword_studio.generate.layout.problem.sizes import Size, growing_sizes
from crossword_studio.generate.layout.problem.word_arrays import (
    FILLER,
    MUST,
    NICE,
    LayoutWords,
    code_letters,
    encode_words,
)
from crossword_studio.generate.layout.problem.words import (
    filler_words,
    stranded_words,
    theme_tiers,
    unfit_words,
)
from crossword_studio.generate.protocol import Request
from crossword_studio.model.grid import Kind, Slot

PAD_DENSITY = 60  # percent, when padding is asked for with no target
USUAL_SIDE = 10  # with no size given and no theme to choose one by
LOOSE_WORD_COST = 0.25  # in crossings; a solver has only one letter of such a word to go on


class Layout(NamedTuple):
    """A valid arrangement. Its counts of letters and crossings include the user's letters."""

    size: Size
    slots: dict[int, Slot]  # by word id
    placed: tuple[int, ...]  # by tier
    letters: int
    crossings: int
    pieces: int
    loose_words: int = 0  # those that cross only once

    @property
    def essentials(self) -> tuple[int, int, int]:
        """What matters most, in order: being in one piece, must words, nice words."""
        return -max(1, self.pieces), self.placed[MUST], self.placed[NICE]

    @property
    def interlock(self) -> float:
        """How much its words help a solver with each other."""
        return self.crossings - LOOSE_WORD_COST * self.loose_words


@dataclass(frozen=True)
class LayoutProblem:
    """The words to place, where they may go, and how two layouts of them are ranked."""

    request: Request
    givens: LayoutGivens
    tiers: dict[str, int]  # the words to place, the theme first; a word's id is its place here
    left_out: dict[str, str]  # theme words that are not worth trying -> why
    sizes: list[Size]  # just one, unless the layout chooses
    density: float  # the share of white squares wanted, or 0
    clues: dict[str, str]
    roots: dict[str, Hashable] = field(default_factory=dict)  # of dictionary words
    rebus_letters: RebusLetters = field(default_factory=RebusLetters)  # all the above use these
    seeks_crossings: bool = False  # the words are known to fit, so interlock now outranks size

    def option(self, name: str) -> Any:
        return self.request.options[name]

    @cached_property
    def answers(self) -> list[str]:
        return list(self.tiers)

    @cached_property
    def codes(self) -> dict[str, int]:
        return code_letters({*"".join(self.tiers), *self.givens.letters.values()})

    @cached_property
    def words(self) -> LayoutWords:
        roots = [self.roots.get(answer, answer) for answer in self.tiers]
        return encode_words(self.answers, list(self.tiers.values()), roots, self.codes)

    @cached_property
    def wanted(self) -> tuple[int, int]:
        """How many must words and how many nice ones there are to place."""
        tiers = list(self.tiers.values())
        return tiers.count(MUST), tiers.count(NICE)

    @cached_property
    def typed_theme_words(self) -> int:
        return len(self.request.puzzle.theme_by_answer.keys() & self.givens.runs.values())

    @property
    def has_fillers(self) -> bool:
        return len(self.tiers) > sum(self.wanted)

    @property
    def may_seek_crossings(self) -> bool:
        """Padding and a target density have their own uses for the room."""
        is_plain = not (self.has_fillers or self.density or self.option("pad"))
        return is_plain and not self.request.first_only

    @cached_property
    def _voids(self) -> int:
        return sum(cell.kind is Kind.VOID for cell in self.givens.marked.values())

    def squares(self, size: Size) -> int:
        return size[0] * size[1] - self._voids

    def load(self, size: Size) -> float:
        """The letters of the theme words to place, for each open square."""
        room = size[0] * size[1] - len(self.givens.walls) - len(self.givens.letters)
        return float(self.words.lengths[: sum(self.wanted)].sum()) / max(1, room)

    def size_for(self, load: float) -> Size:
        """The smallest size that takes the longest word, with no more than this load."""
        longest = self.words.lengths[: sum(self.wanted)].max(initial=0)
        fitting = (size for size in self.sizes if max(size) >= longest and self.load(size) <= load)
        return next(fitting, self.sizes[-1])

    def letters_wanted(self, size: Size) -> int:
        return math.ceil(self.density * self.squares(size) - 1e-9)

    def words_allowed(self, size: Size) -> int:
        """The most words to generate, fillers included."""
        if self.clues and not self.density:
            room = size[0] * size[1] - len(self.givens.walls)
            return min(len(self.tiers), math.ceil(room / SQUARES_PER_NUMBER))
        return len(self.tiers)

    def has_musts(self, layout: Layout) -> bool:
        return layout.pieces <= 1 and layout.placed[MUST] == self.wanted[MUST]

    def has_whole_theme(self, layout: Layout) -> bool:
        return self.has_musts(layout) and layout.placed[NICE] == self.wanted[NICE]

    def is_met_by(self, layout: Layout) -> bool:
        """Without fillers, a density is where to stop adding nice words."""
        if not self.density:
            enough = sum(layout.placed) >= self.words_allowed(layout.size)
            return enough and self.has_whole_theme(layout)
        has_words = self.has_whole_theme if self.has_fillers else self.has_musts
        return layout.letters >= self.letters_wanted(layout.size) and has_words(layout)

    def rank(self, layout: Layout) -> tuple[float, ...]:
        """Higher is better."""
        size = layout.size
        if self.seeks_crossings:
            return *layout.essentials, layout.interlock, -self.squares(size)
        if self.density:
            filled = layout.letters / max(1, self.letters_wanted(size))
        else:
            filled = sum(layout.placed) / max(1, self.words_allowed(size))
        return *layout.essentials, min(1.0, filled), -self.squares(size), layout.crossings

    def padded(self) -> LayoutProblem:
        """The same problem with dictionary words, which may also join the stranded theme words."""
        theme = theme_tiers(self.request.puzzle)
        unfit = unfit_words(self.left_out, _longest_stretch(self.givens, self.sizes[-1]))
        stranded = {answer: theme[answer] for answer in self.left_out if answer not in unfit}
        fillers = filler_words(self.request, [*theme, *self.givens.runs.values()])
        tiers = self.tiers | stranded | dict.fromkeys(fillers, FILLER)
        percent = self.option("density") or PAD_DENSITY
        # Fillers stop at the target, so a low one would leave none for joining.
        density = max(percent, PAD_DENSITY if stranded else 0) / 100
        return replace(self, tiers=tiers, left_out=unfit, density=density, roots=fillers)


def prepare_problem(request: Request) -> LayoutProblem:
    """The problem without padding. Raises InputError if there is nothing to lay out."""
    rebus_letters = RebusLetters.of(request.puzzle)
    request = replace(request, puzzle=rebus_letters.encoded(request.puzzle))
    options, grid = request.options, request.puzzle.grid
    theme = theme_tiers(request.puzzle)
    clues = {}
    if options["numeric"]:
        sums = options["operations"], options["smallest"], options["largest"]
        clues = number_clues(*sums, request.seed)
    pads = options["pad"] and not clues
    if not (theme or clues or pads):
        raise InputError("there are no words to lay out; add some theme words first")

    listed = [*sorted(theme, key=theme.__getitem__), *clues]
    spare = cache(lambda: filler_words(request, theme) if pads else {})

    def containing(text: str) -> list[str]:
        if own := [answer for answer in listed if text in answer]:
            return own
        is_word = pads and text in request.lexicon
        return [] if is_word else [answer for answer in spare() if text in answer]

    givens = read_givens(grid, request.region, set(listed), containing)
    sizes = _sizes(request, givens, numeric=bool(clues))
    typed = set(givens.runs.values())
    theme = {answer: tier for answer, tier in theme.items() if answer not in typed}
    room = _longest_stretch(givens, sizes[-1])
    left_out = unfit_words(theme, room)
    tiers = {answer: tier for answer, tier in theme.items() if answer not in left_out}
    numbers = [n for n in clues if len(n) <= room and n not in typed and n not in tiers]
    left_out |= stranded_words(tiers, {*givens.letters.values(), *"".join(numbers)})
    tiers = {answer: tier for answer, tier in tiers.items() if answer not in left_out}
    density = 0 if pads else options["density"] / 100
    tiers |= dict.fromkeys(numbers, FILLER)
    return LayoutProblem(request, givens, tiers, left_out, sizes, density, clues, {}, rebus_letters)


def _sizes(request: Request, givens: LayoutGivens, numeric: bool) -> list[Size]:
    """A grid that the user has worked on never shrinks, and a painted shape never grows."""
    size = givens.grid.height, givens.grid.width
    if not request.may_resize or givens.walls:
        return [size]
    aspect = request.options["aspect"]
    growing = growing_sizes(aspect) if givens.is_blank else growing_sizes(aspect, size)
    if numeric or not request.puzzle.theme:
        return [next(size for size in growing if size[0] * size[1] >= USUAL_SIDE**2)]
    return growing


def _longest_stretch(givens: LayoutGivens, size: Size) -> int:
    if not givens.walls:
        return max(size)
    stretches = [entry.slot for entry in givens.grid.entries]
    return max((slot.length for slot in stretches if slot[:2] not in givens.walls), default=0)
