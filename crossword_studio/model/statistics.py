"""The figures that constructors quote about a grid. Each part of a linked answer is a word."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from crossword_studio.model.grid import Entry, Grid
from crossword_studio.model.text import PLAIN, Lettering, letters_of

WEAKEST_LISTED = 8


@dataclass(frozen=True)
class Statistics:
    words: int
    blocks: int
    crossings: int
    density: float
    mean_length: float
    lengths: Mapping[int, int]  # entries by their length in squares, shortest first
    letters: Mapping[str, int]
    mean_score: float | None  # of the complete entries that are listed
    weakest: tuple[tuple[Entry, int], ...]  # with their scores, lowest first


def count_crossings(entries: Iterable[Entry]) -> int:
    uses = Counter(position for entry in entries for position in entry.slot.cells)
    return sum(count > 1 for count in uses.values())


def measure(
    grid: Grid,
    score: Callable[[str], int | None] = lambda answer: None,
    lettering: Lettering = PLAIN,
) -> Statistics:
    entries = grid.entries
    lengths = [entry.slot.length for entry in grid.unlinked.entries]
    scored = [
        (entry, value)
        for entry in entries
        if entry.is_complete and (value := score(entry.answer)) is not None
    ]
    letters = Counter(
        x for row in grid.rows for cell in row for x in letters_of(cell.text, lettering)
    )
    return Statistics(
        words=len(lengths),
        blocks=grid.block_count,
        crossings=count_crossings(entries),
        density=grid.density,
        mean_length=sum(lengths) / max(1, len(lengths)),
        lengths=dict(sorted(Counter(lengths).items())),
        letters=dict(sorted(letters.items())),
        mean_score=sum(value for _, value in scored) / len(scored) if scored else None,
        weakest=tuple(sorted(scored, key=lambda pair: pair[1])[:WEAKEST_LISTED]),
    )
