"""Counting a puzzle's devices, so that a setter sees when there are too many of one."""

import re
from collections import defaultdict

from crossword_studio.clues.cryptic import letters
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Entry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import PLAIN, Lettering, to_answer

DOUBLE_DEFINITION, CRYPTIC_DEFINITION = "double definition", "cryptic definition"
ALL_IN_ONE, UNKNOWN = "&lit", "not explained"
# How setters name each device in an explanation, in words or in the usual signs.
_NOTATIONS = {
    letters.ANAGRAM: r"\banag|[\w)\]]\*|\*[(\w]",
    "charade": r"\+|\bcharade",
    "container": r"\b(?:contain|insert|envelope|around|outside|holding|inside|within)"
    r"|(?-i:[A-Z][)\]*<]*(?: \([^()]*\))? in \(?[A-Z]|[A-Z]\([A-Z ]+\)[A-Z])",
    letters.HIDDEN: r"\bhid(?:den|es|ing)?\b",
    letters.REVERSAL: r"\brev\b|\brevers|\bbackwards\b|[\w)\]] ?<|←",
    "deletion": r"\b(?:delet|minus|without|less|losing|behead|curtail)|\w [-−–] \w"
    r"|(?-i:[A-Z][(\[]-?[a-z]+[)\]]|[(\[]-?[a-z]+[)\]][A-Z])|(?:letter|ends|middle) off\b",
    "homophone": r"\b(?:homophone|sounds? like|hom\b)",
    "spoonerism": r"\bspooner",
    letters.INITIALS: r"\b(?:acrostic|initials\b|(?:first|initial) letters\b)",
    letters.ALTERNATE_LETTERS: r"\b(?:alternate|odd|even) letters\b",
    DOUBLE_DEFINITION: r"\b(?:dd|(?:double|triple) def\w*|two (?:def\w*|meanings))\b",
    CRYPTIC_DEFINITION: r"\b(?:cd|cryptic def\w*)\b",
    ALL_IN_ONE: r"& ?lit\b|\ball[- ]in[- ]one\b",
}
# Few indicators mean only one thing. These do.
_SURE_INDICATORS = {
    "homophone": r"\b(?:we hear|reportedly|sounds? like|on the radio|by the sound of it|audibly)\b",
    "spoonerism": r"\bspooner",
}
_FODDER = re.compile(r"\([^()]*+\)\*")  # a plus sign among an anagram's letters is no charade
_LONGEST_READ = 1000


def devices_of(clue: Clue, answer: str, lettering: Lettering = PLAIN) -> list[str]:
    """The setter's explanation is believed. Without one, only what the clue itself shows counts."""
    if named := _matching(_NOTATIONS, _FODDER.sub("X*", clue.explanation)):
        # "Hidden in CAB OUTING" has no container.
        return [name for name in named if name != "container" or letters.HIDDEN not in named]
    finding = letters.check_letters(clue, answer, lettering)
    found = [finding.device] if finding and finding.is_exact else []
    found += _matching(_SURE_INDICATORS, clue.text)
    defined = to_answer("".join(clue.text[start:end] for start, end in clue.definitions))
    if len(clue.definitions) > 1:
        found.append(DOUBLE_DEFINITION)
    elif defined and defined == to_answer(clue.text):
        found.append(ALL_IN_ONE if found else CRYPTIC_DEFINITION)
    return found or [UNKNOWN]


def entries_by_device(puzzle: Puzzle) -> dict[str, list[Entry]]:
    """For the setter's own clues. The commonest device is first, and the unknown are last."""
    entries: dict[str, list[Entry]] = defaultdict(list)
    for entry in puzzle.grid.entries:
        if (clue := puzzle.clues.get(entry.slot)) and clue.text and not clue.is_draft:
            for device in devices_of(clue, entry.answer, puzzle.lettering):
                entries[device].append(entry)
    order = sorted(entries, key=lambda name: (name == UNKNOWN, -len(entries[name]), name))
    return {name: entries[name] for name in order}


def _matching(patterns: dict[str, str], text: str) -> list[str]:
    return [name for name in patterns if re.search(patterns[name], text[:_LONGEST_READ], re.I)]
