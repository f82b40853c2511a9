"""Pairing theme answers by length, and saying why when they cannot be symmetric."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from random import Random

from crossword_studio.generate.design.theme.givens import ClashError, Frame
from crossword_studio.generate.design.theme.placement import Seat, Seating, Spot
from crossword_studio.model.grid import Direction, Slot
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import MIN_ENTRY_LENGTH
from crossword_studio.model.symmetry import Symmetry

_TRIES = 12  # random arrangements to try before saying that there is no room
_MOST_ANSWERS = 8
_SQUARES_PER_ANSWER = 30  # grids larger than 15×15 may take more
_MOST_THEME_SHARE = 0.2  # nice-to-have answers join until the theme has this share of the squares


@dataclass(frozen=True)
class ThemePlan:
    seating: Seating | None = None  # None if there are obstacles
    obstacles: tuple[Problem, ...] = ()
    unplaced: Mapping[str, str] = field(default_factory=dict)  # answer -> why


def plan_theme(puzzle: Puzzle) -> ThemePlan:
    theme = puzzle.theme_by_answer
    try:
        frame = Frame.around(puzzle)
        for slot, text in frame.typed_runs().items():
            if text in theme:
                frame = frame.with_entry(slot, text)
    except ClashError as clash:
        message = (
            f"No symmetric pattern keeps your squares: row {clash.position[0] + 1}, column "
            f"{clash.position[1] + 1} would have to be both a block and part of an entry"
        )
        return ThemePlan(obstacles=(Problem(message, (clash.position,)),))
    waiting = [answer for answer in theme if answer and answer not in frame.answers.values()]
    needed = [answer for answer in waiting if theme[answer].must]
    optional = [answer for answer in waiting if not theme[answer].must]
    plan = _plan_for(frame, needed)
    if plan.obstacles:
        partners = {len(answer): answer for answer in reversed(optional)}
        borrowed = [partners[n] for n in _odd_lengths(needed) if n in partners]
        if not borrowed or (plan_with_more := _plan_for(frame, needed + borrowed)).obstacles:
            return plan
        plan = plan_with_more
    return _with_optional(plan, optional)


def most_answers(frame: Frame) -> int:
    return max(_MOST_ANSWERS, frame.own.height * frame.own.width // _SQUARES_PER_ANSWER)


def _with_optional(plan: ThemePlan, optional: Sequence[str]) -> ThemePlan:
    """Add nice-to-have answers, longest first and in pairs where possible, while there is room."""
    assert plan.seating is not None
    seating, frame = plan.seating, plan.seating.frame
    room = _MOST_THEME_SHARE * frame.own.height * frame.own.width - len(frame.letters)
    for size in (2, 1):
        for length in sorted({len(answer) for answer in optional}, reverse=True):
            while True:
                more = [a for a in optional if len(a) == length and a not in seating.answers][:size]
                answers = [*seating.answers, *more]
                if len(more) < size or sum(map(len, answers)) > room:
                    break
                if (larger := _plan_for(frame, answers).seating) is None:
                    break
                seating = larger
    left_out = [answer for answer in optional if answer not in seating.answers]
    return ThemePlan(seating, unplaced=dict.fromkeys(left_out, "No symmetric place is left for it"))


def _plan_for(frame: Frame, answers: Sequence[str]) -> ThemePlan:
    height, width = frame.own.height, frame.own.width
    misfits = {
        answer: f"has {len(answer)} letters; an entry in this {height}×{width} grid has "
        f"{MIN_ENTRY_LENGTH} to {max(height, width)}"
        for answer in answers
        if not MIN_ENTRY_LENGTH <= len(answer) <= max(height, width)
    }
    if misfits:
        return _refusal(misfits)
    if len(answers) > most_answers(frame):
        limit = f"a {height}×{width} design takes at most {most_answers(frame)}"
        return ThemePlan(obstacles=(Problem(f"There are {len(answers)} theme answers; {limit}"),))
    seating = Seating(frame, tuple(answers), tuple(_seats(frame, answers)))
    if _can_arrange(seating):
        return ThemePlan(seating)
    lonely = [seat for seat in seating.seats if _is_central(frame, seat)]
    if lonely and not _can_arrange(_only(seating, lonely)):
        return _refusal(dict(_lacking_partners(seating, lonely)))
    message = "The theme answers do not all fit symmetrically around the squares that are set"
    return ThemePlan(obstacles=(Problem(message),))


def _refusal(reasons: Mapping[str, str]) -> ThemePlan:
    obstacles = tuple(Problem(f"{answer} {why}") for answer, why in reasons.items())
    return ThemePlan(obstacles=obstacles, unplaced={a: f"It {why}" for a, why in reasons.items()})


def _lacking_partners(seating: Seating, lonely: Sequence[Seat]) -> Iterator[tuple[str, str]]:
    for seat in lonely:
        fits_alone = _can_arrange(_only(seating, [seat]))
        centre = "the centre has room for only one" if fits_alone else "cannot go in the centre"
        answer = [answer for answer in seating.answers if len(answer) == seat.length][-1]
        yield answer, f"has no partner of {seat.length} letters, and {centre}"


def _only(seating: Seating, seats: Sequence[Seat]) -> Seating:
    return replace(seating, seats=tuple(seats))


def _can_arrange(seating: Seating) -> bool:
    if not all(seat.spots for seat in seating.seats):
        return False
    random, frames = Random(0), seating.frame.lattices()
    return any(
        seating.arrange(frames[attempt % len(frames)], random, looseness=1 + attempt)
        for attempt in range(_TRIES)
    )


def _odd_lengths(answers: Sequence[str]) -> list[int]:
    return [length for length, count in Counter(map(len, answers)).items() if count % 2]


def _is_central(frame: Frame, seat: Seat) -> bool:
    """Whether the seat is for an answer that must be its own partner."""
    return all(len(spot) == 1 and _image(frame, spot[0]) == spot[0] for spot in seat.spots)


def _seats(frame: Frame, answers: Sequence[str]) -> Iterator[Seat]:
    # A lone seed answer, like any British theme answer, may face an ordinary entry.
    may_face_fill = frame.style is Style.BRITISH or len(answers) + len(frame.answers) == 1
    for length, count in Counter(map(len, answers)).items():
        images = {slot: _image(frame, slot) for slot in frame.slots_of_length(length)}
        for slot in frame.answers:
            partner = images.get(slot)
            if count and partner and not all(square in frame.letters for square in partner.cells):
                count -= 1
                yield Seat(length, ((partner,),))
        alone: list[Spot] = [(slot,) for slot, image in images.items() if slot == image]
        pairs: list[Spot] = [(slot, image) for slot, image in images.items() if slot < image]
        has_centred_rows = len({s.row for (s,) in alone if s.direction is Direction.ACROSS}) > 1
        pair_count = 0 if has_centred_rows else count // 2
        if may_face_fill and (frame.style is Style.BRITISH or not alone):
            alone = [(slot,) for slot in images]
        yield from [Seat(length, tuple(pairs))] * pair_count
        yield from [Seat(length, tuple(alone))] * (count - 2 * pair_count)


def _image(frame: Frame, slot: Slot) -> Slot:
    """The slot's partner. Under a quarter turn it is the opposite one of its three."""
    turns = frame.symmetry is Symmetry.QUARTER_TURN
    symmetry = Symmetry.HALF_TURN if turns else frame.symmetry
    down, across = slot.direction.step
    ends = [(slot.row + down * i, slot.col + across * i) for i in (0, slot.length - 1)]
    first, last = sorted(
        min(symmetry.orbit(end, frame.own.height, frame.own.width) - {end}, default=end)
        for end in ends
    )
    return Slot(*first, Direction.ACROSS if first[0] == last[0] else Direction.DOWN, slot.length)
