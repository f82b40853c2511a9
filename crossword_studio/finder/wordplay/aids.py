"""What a setter can write for a part or a device. The lists are in resources/finder."""

from functools import cache
from typing import NamedTuple

from crossword_studio.finder.look_up import synonyms
from crossword_studio.finder.results import FoundWord
from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.model.text import to_answer
from crossword_studio.storage.paths import shipped

_MOST_SYNONYMS = 12
# The lists of indicators for each kind of parsing, where they are not just the one of its name.
_INDICATORS: dict[str, tuple[str, ...]] = {
    "container": ("container", "insertion"),
    "hidden reversal": ("hidden", "reversal"),
}
_SPELT_OUT = ("anagram", "hidden", "hidden reversal")  # the clue shows these parts as they are
TRIMS = ("first letter off", "last letter off", "both ends off", "middle off")


class Aid(NamedTuple):
    heading: str
    choices: list[str]


def aids_for(found: FoundWord) -> list[Aid]:
    """For each part and then the answer, the words that can stand for it; then the indicators."""
    parts = () if found.kind in _SPELT_OUT else found.parts
    aids = [Aid(word.upper(), _stand_ins(word)) for word in dict.fromkeys((*parts, found.text))]
    trim = [name for name in TRIMS if found.note.endswith(name)]
    for name in trim or _INDICATORS.get(found.kind, (found.kind,)):
        aids.append(Aid(f"{name.capitalize()} indicators", indicators()[name]))
    return [aid for aid in aids if aid.choices]


def _stand_ins(word: str) -> list[str]:
    answer = to_answer(word)
    listed = abbreviations().get(answer, [])
    # WordNet's short words are mostly symbols of its own, such as IN for indium.
    others = [] if listed and len(answer) < 3 else synonyms(answer)[:_MOST_SYNONYMS]
    return list(dict.fromkeys((*listed, *others)))


@cache
def abbreviations() -> dict[str, list[str]]:
    """For some letters, the words that conventionally stand for them."""
    return _read_lists("abbreviations.txt")


@cache
def indicators() -> dict[str, list[str]]:
    return _read_lists("indicators.txt")


def _read_lists(name: str) -> dict[str, list[str]]:
    path = shipped("resources") / "finder" / name
    try:
        lines = [
            line.split("|") for line in path.read_text("utf-8-sig").splitlines() if line.strip()
        ]
        return {key.strip(): [item.strip() for item in items.split(",")] for key, items in lines}
    except (OSError, ValueError):
        raise missing_data_error(path) from None
