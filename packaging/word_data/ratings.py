"""Reads the model-labelled ratings of entries. resources/ratings/README.md gives their format."""

import re
from pathlib import Path
from typing import NamedTuple

from word_data.sources import RESOURCES

FOLDER = RESOURCES / "ratings"
BRITISH_FOLDER = FOLDER / "british"
_PICKED = "picked.txt"
_LINE = re.compile(r"([A-Za-z '.-]+)\|([0-5])(?:\|([ksxub]+))?")
_NOT_A_LETTER = str.maketrans("", "", " '.-")
_WORD_BREAKS = str.maketrans("-", " ", "'.")


class Rating(NamedTuple):
    text: str  # as it is written: "Tina Fey"
    grade: int  # 0 to 5
    marks: str
    was_picked: bool = False  # for being good, so it says nothing of entries like it

    @property
    def words(self) -> list[str]:
        return self.text.lower().translate(_WORD_BREAKS).split()

    @property
    def is_name(self) -> bool:
        return self.text[0].isupper() and not re.match(r"I\b", self.text)

    @property
    def is_abbreviation(self) -> bool:
        text = self.text
        return " " not in text and (text.endswith(".") or text.removesuffix("s").isupper())

    @property
    def suits_children(self) -> bool:
        return "k" in self.marks

    @property
    def suits_a_classroom(self) -> bool:
        return self.suits_children or "s" in self.marks

    @property
    def is_distasteful(self) -> bool:
        return "x" in self.marks

    @property
    def is_american(self) -> bool:
        return "u" in self.marks

    @property
    def is_british(self) -> bool:
        return "b" in self.marks


def read_ratings(folder: Path = FOLDER) -> dict[str, Rating]:
    """By the entry's letters, in lower case."""
    ratings = {}
    for path in sorted(folder.glob("*.txt")):
        for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
            if found := _LINE.fullmatch(line.strip()):
                text, grade, marks = found.groups("")
                rating = Rating(text, int(grade), marks, was_picked=path.name == _PICKED)
                ratings[text.lower().translate(_NOT_A_LETTER)] = rating
            elif line.strip():
                raise ValueError(
                    f"{path}, line {number}: expected entry|grade or entry|grade|marks"
                )
    if not ratings:
        raise FileNotFoundError(f"{folder}: there are no ratings here")
    return ratings
