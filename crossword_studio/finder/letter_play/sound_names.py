"""Reading a change of sound as the user spells it: S:SH, or by an example such as seat:sheet."""

import re
from itertools import product

from crossword_studio.errors import InputError
from crossword_studio.finder.sounds import phonemes, pronunciations
from crossword_studio.finder.written import shared_start
from crossword_studio.model.text import to_answer

# How a sound is typed, and its ARPAbet.
_SOUNDS = {
    **{"A": "AE", "E": "EH", "I": "IH", "O": "AA", "U": "AH", "UH": "AX", "UU": "UH", "ER": "ER"},
    **{"AY": "EY", "EE": "IY", "IGH": "AY", "OH": "OW", "OO": "UW"},
    **{"AH": "AA", "AW": "AO", "OW": "AW", "OY": "OY"},
    **{"C": "K", "CK": "K", "H": "HH", "J": "JH", "PH": "F", "QU": "K W", "X": "K S"},
    **{name: name for name in ("CH", "DH", "NG", "SH", "TH", "ZH", *"BDFGKLMNPRSTVWYZ")},
}
_SOUND = re.compile("|".join(sorted(_SOUNDS, key=len, reverse=True)))
_SHORTEST_EXAMPLE = 3


def sound_change(old_text: str, new_text: str) -> tuple[str, str]:
    """The phonemes that go, and those that come. One of the two may be empty."""
    sides = to_answer(old_text), to_answer(new_text)
    readings = [pronunciations().of(side) for side in sides]
    if all(readings) and max(map(len, sides)) >= _SHORTEST_EXAMPLE and "IGH" not in sides:
        changes = (_difference(*pair) for pair in product(*readings))
        old, new = min(changes, key=lambda change: len("".join(change)))
    else:
        old, new = map(_spelt_sounds, sides)
    if old == new:
        raise InputError("The sounds before and after the colon are the same.")
    return old, new


def _difference(old: str, new: str) -> tuple[str, str]:
    for _ in ("start", "end"):
        shared = shared_start(old, new)
        old, new = old[shared:][::-1], new[shared:][::-1]
    return old, new


def _spelt_sounds(letters: str) -> str:
    if stray := _SOUND.sub("", letters):
        raise InputError(f"{stray[0]} is not a sound. Try S:SH, or two words such as seat:sheet.")
    return "".join(phonemes(_SOUNDS[name]) for name in _SOUND.findall(letters))
