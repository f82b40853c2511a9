"""Short descriptions of people and places."""

import re
from collections.abc import Iterator

from crossword_studio.clues.english.wordnet import Synset

_END_OF_ROLE = re.compile(
    r",| (?:who|whose|that|noted|said|known|remembered|famous|well|best|born"
    r"|and (?:the|a|one|\w+ of)"
    r"|of|in|with|for|during|at|on|to|from|under|\w+ed|\w+ing)\b"
)
_LONGEST_ROLE = 45
_TITLES = frozenset(
    {
        "Sir",
        "Dame",
        "Saint",
        "St.",
        "President",
        "King",
        "Queen",
        "Lord",
        "Dr.",
        "Viscountess",
        "Marshal",
        "General",
        "Baron",
        "Earl",
        "Duke",
        "Lady",
        "Pope",
        "Count",
        "Viscount",
        "Captain",
    }
)


def americanised(text: str) -> str:
    """WordNet's "United States poet" is a clue's "American poet"."""
    return re.sub(r"^United States (?=[a-z])", "American ", text).replace("United States", "U.S.")


def role_with_other_name(name: str, person: Synset, meaning: str) -> Iterator[str]:
    """ "American poet Robert" for Frost, and "American poet Frost" for Robert."""
    role = _END_OF_ROLE.split(americanised(meaning))[0].removesuffix(" and")
    if len(role) > _LONGEST_ROLE or not role.split()[-1].islower() or role[0].isdigit():
        return
    for names in sorted(map(str.split, person.words), key=len):
        if len(names) in (2, 3) and not _TITLES.intersection(names):
            if name == names[-1] and not names[0].endswith("."):
                yield f"{role} {' '.join(names[:-1])}"
                return
            if name == names[0] and len(names) == 2 and not names[1].isupper():
                yield f"{role} {names[1]}"
                return
