"""Where a phrase that is too long for one slot could go, split at its word breaks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, islice, pairwise, product

from crossword_studio.model.enumeration import word_breaks
from crossword_studio.model.grid import BLANK, Entry, LinkedSlot, Slot
from crossword_studio.model.puzzle import Puzzle

_MOST_PARTS = 6
_MOST_WORDS = 24  # the ways of splitting grow as their fifth power
_MOST_SPLITS = 12
_MOST_PLACES = 60  # for each split


def linked_places(
    puzzle: Puzzle, answer: str, free: Iterable[Entry], first: Entry | None = None
) -> list[Slot]:
    """Links of as few of these entries as have the lengths for a theme answer, and its letters.

    They all begin with `first`, if it is given.
    """
    breaks = word_breaks(puzzle.theme_by_answer[answer].text, puzzle.lettering)
    if len(breaks) >= _MOST_WORDS or answer in puzzle.rebus_answers:
        return []
    letters = puzzle.squares_of(answer)
    by_length: dict[int, list[Entry]] = defaultdict(list)
    for entry in free:
        if not entry.linked:
            by_length[entry.slot.length].append(entry)

    def places(cuts: Sequence[int]) -> list[Slot]:
        pieces = [letters[start:end] for start, end in pairwise((0, *cuts, len(letters)))]
        if any(count > len(by_length[n]) for n, count in Counter(map(len, pieces)).items()):
            return []
        choices = [
            [e.slot for e in by_length[len(p)] if fits_pattern(puzzle.squares_of(e.answer), p)]
            for p in pieces
        ]
        if first:
            choices[0] = [first.slot] if first.slot in choices[0] else []
        return list(islice(_agreeing(choices, letters), _MOST_PLACES))

    for count in range(1, _MOST_PARTS):
        splits = islice(filter(None, map(places, combinations(breaks, count))), _MOST_SPLITS)
        if found := [slot for slots in splits for slot in slots]:
            return found
    return []


def place_from(puzzle: Puzzle, answer: str, first: Entry) -> Slot | None:
    """The best link that begins with this entry. Generated letters give way, the user's do not."""
    grid = puzzle.grid
    pencilled = {at: c._replace(text="") for at, c in grid.items() if c.pencilled and c.text}
    places = linked_places(puzzle, answer, grid.with_cells(pencilled).entries, first)
    squares = first.slot.cells
    opposite = {p for at in squares for p in puzzle.symmetry.orbit(at, grid.height, grid.width)}

    def merit(slot: Slot) -> tuple[bool, ...]:
        is_in_order = list(slot.parts) == sorted(slot.parts)
        is_apart = len(set(slot.cells)) == slot.length
        return is_apart, opposite.issuperset(slot.parts[-1].cells), is_in_order

    return max(places, key=merit, default=None)


def fits_pattern(pattern: Sequence[str], piece: Sequence[str]) -> bool:
    pairs = zip(pattern, piece, strict=False)
    return len(pattern) == len(piece) and all(old in (BLANK, new) for old, new in pairs)


def _agreeing(choices: Sequence[Sequence[Slot]], letters: Sequence[str]) -> Iterator[LinkedSlot]:
    for parts in islice(product(*choices), 50 * _MOST_PLACES):
        slot = LinkedSlot(parts)
        written = dict(zip(slot.cells, letters, strict=True))
        if len(set(parts)) == len(parts) and [written[at] for at in slot.cells] == list(letters):
            yield slot
