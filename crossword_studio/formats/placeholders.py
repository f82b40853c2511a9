"""What other programs write in a square whose answer is not known."""

from collections.abc import Collection, Mapping

from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.prose import joined

PLACEHOLDERS = "?_."  # never letters, unless a file's rebus table says so
FILLERS = "-*"  # these may be part of an answer, but are not the whole of one
_FEWEST_CROSSES = 8  # a smaller grid of nothing but X could be meant
_SHORTEST_RUN = 3


def without_placeholders(
    grid: Grid, labels: Mapping[Position, str], rebuses: Collection[str]
) -> tuple[Grid, list[str]]:
    """The grid with such squares empty, and a warning if there were any.

    `labels` are the file's clue numbers, and `rebuses` the texts that it spells out as answers.
    """
    texts = {at: cell.text for at, cell in grid.items() if cell.is_white}
    signs = {*PLACEHOLDERS, *_signs_that_fill_entries(grid)} - set(rebuses)
    if len(texts) >= _FEWEST_CROSSES and set(texts.values()) == {"X"}:
        signs.add("X")
    marked = {at: f"“{text}”" for at, text in texts.items() if text in signs}
    if not any(text.isdecimal() for text in rebuses):
        marked |= dict.fromkeys(_clue_numbers(texts, labels), "clue numbers")
    if not marked:
        return grid, []
    emptied = grid.with_cells({at: grid[at]._replace(text="") for at in marked})
    squares = "1 square, which is" if len(marked) == 1 else f"{len(marked):,} squares, which are"
    held = joined(sorted(set(marked.values())), "or", most=3)
    return emptied, [f"The file has {held} in place of an answer in {squares} left empty."]


def _signs_that_fill_entries(grid: Grid) -> set[str]:
    long_enough = (entry for entry in grid.entries if entry.slot.length >= _SHORTEST_RUN)
    contents = [{grid[at].text for at in entry.slot.cells} for entry in long_enough]
    return {sign for sign in FILLERS if {sign} in contents}


def _clue_numbers(texts: Mapping[Position, str], labels: Mapping[Position, str]) -> list[Position]:
    """Crossword Compiler gives an unfilled square its number as its answer, or 0 if it has none.

    In a number crossword, other squares have digits too. A lone match in a full grid, as when
    1-Across is 1UP, is chance.
    """
    numerals = [at for at, text in texts.items() if text.isdecimal()]
    if any(texts[at] != labels.get(at, "0") for at in numerals):
        return []
    is_chance = len(numerals) == 1 and all(texts.values())
    return numerals if any(at in labels for at in numerals) and not is_chance else []
