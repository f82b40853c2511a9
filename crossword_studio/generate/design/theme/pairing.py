"""Pairing theme answers by length, and saying why when they cannot be symmetric."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from random import Random

from crossword_studio.generate.design.theme.ghost import GhostAnswer, ghost_answers
from crossword_studio.generate.design.theme.givens import ClashError, DesignGivens
from crossword_studio.generate.design.theme.placement import AnswerGroup, Spot, ThemeArranger
from crossword_studio.model.grid import Direction, Slot
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.rules import MIN_ENTRY_LENGTH
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.theme_order import grid_order, pair_up

_TRIES = 12  # random arrangements to try before saying that there is no room
_MOST_ANSWERS = 8  # in a 15×15; more would seldom fill
_SQUARES_PER_ANSWER = 30  # grids larger than 15×15 may take more
_MOST_THEME_SHARE = 0.2  # nice-to-have answers join until the theme has this share of the squares


@dataclass(frozen=True)
class ThemePlan:
    """How the theme can be arranged, or why it cannot."""

    arranger: ThemeArranger | None = None  # None if there are obstacles
    obstacles: tuple[Problem, ...] = ()
    unplaced: Mapping[str, str] = field(default_factory=dict)  # answer -> why
    ghost_answers: Sequence[GhostAnswer] = ()  # the pattern search places these, not the arranger


def plan_theme(puzzle: Puzzle) -> ThemePlan:
    theme = puzzle.theme_by_answer
    try:
        givens = DesignGivens.around(puzzle)
        for slot, text in givens.typed_runs().items():
            if text in theme:
                givens = givens.with_entry(slot, text)
    except ClashError as clash:
        fault = (
            "have a bar inside a word" if clash.is_bar else "be both a block and part of an entry"
        )
        message = (
            f"No symmetric pattern keeps your squares: row {clash.position[0] + 1}, column "
            f"{clash.position[1] + 1} would have to {fault}"
        )
        return ThemePlan(obstacles=(Problem(message, (clash.position,)),))
    waiting = [answer for answer in theme if answer and answer not in givens.answers.values()]
    if puzzle.style.is_cryptic:
        ghosts, misfits = ghost_answers(puzzle, waiting)
        return ThemePlan(ThemeArranger(givens, (), (), ()), (), misfits, ghosts)
    needed = [answer for answer in waiting if theme[answer].must]
    optional = [answer for answer in waiting if not theme[answer].must]
    plan = _plan_for(puzzle, givens, needed)
    if plan.obstacles:
        partners = {givens.length_of(answer): answer for answer in reversed(optional)}
        odd_lengths = map(givens.length_of, pair_up(puzzle, needed).odd)
        borrowed = [partners[length] for length in odd_lengths if length in partners]
        if not borrowed or (larger := _plan_for(puzzle, givens, needed + borrowed)).obstacles:
            return plan
        plan = larger
    return _with_optional(puzzle, plan, optional)


def seed_arranger(givens: DesignGivens, seed: str) -> ThemeArranger:
    return ThemeArranger(givens, (seed,), tuple(_groups(givens, [seed])), (seed,))


def most_answers(givens: DesignGivens) -> int:
    return max(_MOST_ANSWERS, givens.own.height * givens.own.width // _SQUARES_PER_ANSWER)


def _with_optional(puzzle: Puzzle, plan: ThemePlan, optional: Sequence[str]) -> ThemePlan:
    """Add nice-to-have answers, longest first and in pairs where possible, while there is room."""
    assert plan.arranger is not None
    arranger, givens = plan.arranger, plan.arranger.givens
    room = _MOST_THEME_SHARE * givens.own.height * givens.own.width - len(givens.letters)
    for size in (2, 1):
        for length in sorted(set(map(givens.length_of, optional)), reverse=True):
            alike = [answer for answer in optional if givens.length_of(answer) == length]
            while True:
                more = [answer for answer in alike if answer not in arranger.answers][:size]
                answers = [*arranger.answers, *more]
                if len(more) < size or sum(map(givens.length_of, answers)) > room:
                    break
                if (larger := _plan_for(puzzle, givens, answers).arranger) is None:
                    break
                arranger = larger
    left_out = [answer for answer in optional if answer not in arranger.answers]
    return ThemePlan(
        arranger, unplaced=dict.fromkeys(left_out, "No symmetric place is left for it")
    )


def _plan_for(puzzle: Puzzle, givens: DesignGivens, answers: Sequence[str]) -> ThemePlan:
    height, width = givens.own.height, givens.own.width
    misfits = {
        answer: f"has {_extent(givens, answer)}; an entry in this {height}×{width} grid has "
        f"{MIN_ENTRY_LENGTH} to {max(height, width)}"
        for answer in answers
        if not MIN_ENTRY_LENGTH <= givens.length_of(answer) <= max(height, width)
    }
    if misfits:
        return _refusal(misfits)
    if len(answers) > most_answers(givens):
        limit = f"a {height}×{width} design takes at most {most_answers(givens)}"
        return ThemePlan(obstacles=(Problem(f"There are {len(answers)} theme answers; {limit}"),))
    theme = puzzle.theme_by_answer
    order = tuple(grid_order(puzzle, {*answers, *givens.answers.values()}))
    revealers = frozenset(answer for answer in answers if theme[answer].is_revealer)
    extras = frozenset(answer for answer in answers if not theme[answer].must)
    groups = tuple(_groups(givens, answers))
    arranger = ThemeArranger(givens, tuple(answers), groups, order, revealers, extras)
    if _can_arrange(arranger):
        return ThemePlan(arranger)
    lonely = [group for group in arranger.groups if _is_central(givens, group)]
    if lonely and not _can_arrange(_only(arranger, lonely)):
        return _refusal(dict(_lacking_partners(arranger, lonely)))
    message = "The theme answers do not all fit symmetrically around the squares that are set"
    return ThemePlan(obstacles=(Problem(message),))


def _extent(givens: DesignGivens, answer: str) -> str:
    return (
        f"{givens.length_of(answer)} {'squares' if answer in givens.rebus_answers else 'letters'}"
    )


def _refusal(reasons: Mapping[str, str]) -> ThemePlan:
    obstacles = tuple(Problem(f"{answer} {why}") for answer, why in reasons.items())
    return ThemePlan(obstacles=obstacles, unplaced={a: f"It {why}" for a, why in reasons.items()})


def _lacking_partners(
    arranger: ThemeArranger, lonely: Sequence[AnswerGroup]
) -> Iterator[tuple[str, str]]:
    fitting = [group for group in lonely if _can_arrange(_only(arranger, [group]))]
    if _can_arrange(_only(arranger, fitting)):  # those that have the centre are not to blame
        lonely = [group for group in lonely if group not in fitting]
    for group in lonely:
        fits_alone = group in fitting
        centre = "the centre has room for only one" if fits_alone else "cannot go in the centre"
        alike = [a for a in arranger.in_order if arranger.givens.length_of(a) == group.length]
        answer = alike[len(alike) // 2]
        yield answer, f"has no partner of {_extent(arranger.givens, answer)}, and {centre}"


def _only(arranger: ThemeArranger, groups: Sequence[AnswerGroup]) -> ThemeArranger:
    return replace(arranger, groups=tuple(groups))


def _can_arrange(arranger: ThemeArranger) -> bool:
    if not all(group.spots for group in arranger.groups):
        return False
    random = Random(0)
    return any(
        arranger.arrange(arranger.givens, random, 1 + attempt, attempt % 2 == 0)
        for attempt in range(_TRIES)
    )


def _is_central(givens: DesignGivens, group: AnswerGroup) -> bool:
    """Whether the group is one answer that must be its own partner."""
    return all(len(spot) == 1 and _image(givens, spot[0]) == spot[0] for spot in group.spots)


def _groups(givens: DesignGivens, answers: Sequence[str]) -> Iterator[AnswerGroup]:
    # A seed, or a theme of one answer, may face an ordinary entry.
    may_face_fill = givens.is_themeless or len(answers) + len(givens.answers) == 1
    for length, count in Counter(map(givens.length_of, answers)).items():
        images = {slot: _image(givens, slot) for slot in givens.slots_of_length(length)}
        for slot in () if givens.is_themeless else givens.answers:
            partner = images.get(slot)
            if count and partner and not all(square in givens.letters for square in partner.cells):
                count -= 1
                yield AnswerGroup(length, ((partner,),))
        alone: list[Spot] = [(slot,) for slot, image in images.items() if slot == image]
        pairs: list[Spot] = [(slot, image) for slot, image in images.items() if slot < image]
        has_centred_rows = len({s.row for (s,) in alone if s.direction is Direction.ACROSS}) > 1
        pair_count = 0 if has_centred_rows or givens.is_themeless else count // 2
        if may_face_fill and (givens.is_themeless or not alone):
            alone = [(slot,) for slot in images]
        yield from [AnswerGroup(length, tuple(pairs))] * pair_count
        yield from [AnswerGroup(length, tuple(alone))] * (count - 2 * pair_count)


def _image(givens: DesignGivens, slot: Slot) -> Slot:
    """The slot's partner. Under a quarter turn it is the opposite one of its three."""
    turns = givens.symmetry is Symmetry.QUARTER_TURN
    symmetry = Symmetry.HALF_TURN if turns else givens.symmetry
    down, across = slot.direction.step
    ends = [(slot.row + down * i, slot.col + across * i) for i in (0, slot.length - 1)]
    first, last = sorted(
        min(symmetry.orbit(end, givens.own.height, givens.own.width) - {end}, default=end)
        for end in ends
    )
    return Slot(*first, Direction.ACROSS if first[0] == last[0] else Direction.DOWN, slot.length)
