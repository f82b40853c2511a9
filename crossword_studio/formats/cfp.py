"""CrossFire's .cfp, which is read only."""

import re
from dataclasses import replace
from xml.etree.ElementTree import Element

from crossword_studio.errors import InputError
from crossword_studio.formats.limits import numbered_lines
from crossword_studio.formats.markup import from_html
from crossword_studio.formats.plain import grid_lines
from crossword_studio.formats.reading import (
    Found,
    ListedClue,
    Reading,
    assemble,
    grid_of,
    lettered,
    match_entries,
)
from crossword_studio.model.grid import BLOCK, EMPTY, Direction, Grid
from crossword_studio.model.puzzle import MAX_THEME_WORDS, ThemeWord

_SIGNS = {".": BLOCK, "-": EMPTY, "?": EMPTY}


def read(root: Element) -> Reading:
    found = Found(_grid(root), rebuses=[rebus.get("letters", "") for rebus in root.iter("REBUS")])
    found.title, found.author, found.copyright, found.notes = (
        root.findtext(tag, "").strip() for tag in ("TITLE", "AUTHOR", "COPYRIGHT", "NOTES")
    )
    words = list(root.iter("WORD"))
    for word in words:
        direction = Direction.DOWN if word.get("dir", "").upper() == "DOWN" else Direction.ACROSS
        text = from_html("".join(word.itertext()))
        found.clues.append(ListedClue(direction, word.get("num", ""), text))
    theme = tuple(
        ThemeWord(entry.answer, clue.styled.text)
        for word, clue, entry in zip(words, found.clues, match_entries(found), strict=True)
        if word.get("isTheme") == "true" and entry and entry.is_complete
    )
    reading = assemble(found)
    return reading._replace(puzzle=replace(reading.puzzle, theme=theme[:MAX_THEME_WORDS]))


def _grid(root: Element) -> Grid:
    text = root.findtext("GRID", "").lstrip("\n")
    try:
        lines = grid_lines([(number, line.strip()) for number, line in numbered_lines(text)])
    except InputError as error:
        raise InputError(f"<GRID>: {error}") from None
    rebuses = {r.get("input"): lettered(r.get("letters", "")) for r in root.iter("REBUS")}
    rows = [[rebuses.get(s) or _SIGNS.get(s) or lettered(s) for s in line] for _, line in lines]
    grid = grid_of(rows)
    listed = re.findall(r"\d{1,9}", root.findtext("CIRCLES", "")[:100_000])
    circles = {divmod(int(index), grid.width) for index in listed}
    return grid.with_cells(
        {at: cell._replace(circled=True) for at, cell in grid.items() if at in circles}
    )
