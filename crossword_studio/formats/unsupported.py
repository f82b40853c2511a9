"""Formats that are not read, but are known well enough to be refused by name."""

import re
from pathlib import PurePath

_SAMPLE = 200_000
_BY_CONTENT = {
    "a PDF": rb"\A%PDF-",
    "a web page": rb"(?i)\A\s*<!doctype html",
    "a Qxw file": rb"\A#QXW",
    "an XPF file": rb"<Puzzles\b[^<>]{0,200}>\s*<Puzzle\b",
    "a puzzle in XWord Info's JSON": rb'"gridnums"\s*:',
    "a puzzle in the Guardian's JSON": rb'"separatorLocations"\s*:',
    "a puzzle in the New York Times's JSON": rb'"clueLists"\s*:',
    "a puzzle in PuzzleMe's JSON": rb'"placedWords"\s*:',
    "a puzzle in Uclick's JSON": rb'"AllAnswer"\s*:',
}
_BY_SUFFIX = {
    ".ccw": "Crossword Compiler's own .ccw",
    ".ccj": "Crossword Compiler's applet file",
    ".ecw": "an EclipseCrossword file",
    ".sym": "a Sympathy file",
    ".rgz": "a Rows Garden",
}


def unsupported_format(data: bytes, name: str) -> str | None:
    """Why a file that no reader could make sense of is refused, if its format is known."""
    sample = data[:_SAMPLE]
    kinds = (kind for kind, mark in _BY_CONTENT.items() if re.search(mark, sample))
    kind = next(kinds, None) or _BY_SUFFIX.get(PurePath(name).suffix.lower())
    return kind and (
        f"this is {kind}, and Crossword Studio does not read that format; "
        "ask for the puzzle as .ipuz, .jpz or .puz"
    )
