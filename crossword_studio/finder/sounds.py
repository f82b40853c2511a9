"""How words sound, from the CMU Pronouncing Dictionary. A sound has one letter a phoneme."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import product

from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.storage.paths import WORD_DATA

SOUNDS_FILE = WORD_DATA / "sounds.json"
# The dictionary's ARPAbet, with AX for the unstressed vowel that it writes AH0.
_VOWEL_NAMES = "AA AE AH AO AW AX AY EH ER EY IH IY OW OY UH UW"
_CONSONANT_NAMES = "B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH"
_LETTERS = {
    **{name: chr(ord("A") + place) for place, name in enumerate(_VOWEL_NAMES.split())},
    **{name: chr(ord("a") + place) for place, name in enumerate(_CONSONANT_NAMES.split())},
}
_MOST_READINGS = 8  # of a phrase


def phonemes(names: str) -> str:
    """From ARPAbet, such as "K AE T"."""
    return "".join(_LETTERS[name] for name in names.split())


VOWELS = phonemes(_VOWEL_NAMES)
ONSET = re.compile(f"[^{VOWELS}]*")
_SILENT_R = re.compile(f"(?<=[{phonemes('AO')}]){phonemes('R')}(?![{VOWELS}])")
_FINAL_ER = re.compile(f"([{VOWELS}][^{VOWELS}\n]*){phonemes('ER')}(?=[{phonemes('Z D')}]?$)", re.M)


class Pronunciations:
    """The three lists have a row for each way that a word is said, the usual way first."""

    def __init__(
        self, words: list[str], sounds: list[str], stresses: list[int], compounds: dict[str, int]
    ) -> None:
        self.words, self.sounds = words, sounds
        self._stresses = stresses  # the place of the last stressed vowel
        self.compounds = compounds  # words that sound like two words, and the first one's length

    def of(self, word: str) -> list[str]:
        return [self.sounds[row] for row in self._rows(word)]

    def of_phrase(self, words: Sequence[str]) -> list[str]:
        """Empty if a word is unknown."""
        readings = [""]
        for word in words:
            readings = list(map("".join, product(readings, self.of(word))))[:_MOST_READINGS]
        return readings

    def spellings(self, sound: str) -> list[str]:
        return self._by_sound.get(sound, [])

    def british_spellings(self, sound: str) -> list[str]:
        """Those too that sound the same only where R is silent: SAUCE and SOURCE."""
        plain = _without_r(sound)
        return [*self.spellings(plain), *self._by_british_sound.get(plain, ())]

    def replacements(self, old: str, new: str) -> Iterator[tuple[str, str]]:
        """Each two words of which the second sounds like the first with one `old` made `new`."""
        for word, sound in zip(self.words, self.sounds, strict=True):
            place = sound.find(old)
            while place >= 0:
                for other in self.spellings(sound[:place] + new + sound[place + len(old) :]):
                    yield word, other
                place = sound.find(old, place + 1)

    def rhymes(self, word: str) -> set[str]:
        """The words that sound the same from the last stressed vowel on, and differ before it."""
        own = self.of(word)
        endings = tuple(self.sounds[row][self._stresses[row] :] for row in self._rows(word))
        return {
            other
            for other, sound, stress in zip(self.words, self.sounds, self._stresses, strict=True)
            if sound.endswith(endings) and sound[stress:] in endings and sound not in own
        } - {word}

    def _rows(self, word: str) -> Iterable[int]:
        row = self._last_rows.get(word, -1)
        first = row
        while first >= 0 and self.words[first] == word:
            first -= 1
        return range(first + 1, row + 1)

    @cached_property
    def _last_rows(self) -> dict[str, int]:
        return dict(zip(self.words, range(len(self.words)), strict=True))

    @cached_property
    def _by_sound(self) -> dict[str, list[str]]:
        return _grouped(zip(self.sounds, self.words, strict=True))

    @cached_property
    def _by_british_sound(self) -> dict[str, list[str]]:
        changed = _without_r("\n".join(self.sounds)).split("\n")
        rows = zip(changed, self.sounds, self.words, strict=True)
        return _grouped((british, word) for british, sound, word in rows if british != sound)


def _without_r(sounds: str) -> str:
    """Only the two mergers that the dictionary's American vowels let us be sure of."""
    return _FINAL_ER.sub(rf"\1{phonemes('AX')}", _SILENT_R.sub("", sounds))


def _grouped(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return groups


@cache
def pronunciations() -> Pronunciations:
    try:
        return Pronunciations(**json.loads(SOUNDS_FILE.read_bytes()))
    except (OSError, ValueError, TypeError):
        raise missing_data_error(SOUNDS_FILE) from None
