"""For each single word: how familiar it is, its parts of speech, and its irregular forms."""

import math
from collections import Counter, defaultdict
from collections.abc import Container, Mapping

from crossword_studio.clues.english.inflection import Form, regular_form
from crossword_studio.clues.english.wordnet import UNKNOWN_WORD, WordFacts
from word_data.clues.meanings import Meaning
from word_data.sources import listed_inflections

FORMS_BY_POS = {
    "n": (Form.PLURAL,),
    "v": (Form.PAST, Form.PARTICIPLE, Form.GERUND, Form.THIRD_PERSON),
    "a": (Form.COMPARATIVE, Form.SUPERLATIVE),
    "r": (),
}
_LEMMINFLECT_POS = {"n": "noun", "v": "verb", "a": "adj"}
_CORRECTIONS = {
    ("be", "verb"): [["was"], ["been"], ["being"], ["is"]],
    ("person", "noun"): [["people"]],
    ("lie", "verb"): [["lay"], ["lain"], ["lying"], ["lies"]],
    ("deer", "noun"): [["deer"]],
    ("fish", "noun"): [["fish"]],
}
_EVERYDAY_ZIPF = 3.5
# A plural this much rarer than its singular, in powers of ten, is a mass noun's: "informations".
_MASS_NOUN_GAP = 2.2


class WordForms:
    def __init__(
        self, meanings: list[Meaning], listed_answers: Container[str], zipfs: Mapping[str, float]
    ) -> None:
        self._listed_answers = listed_answers
        self._zipfs = zipfs
        self._listed = listed_inflections() | _CORRECTIONS
        uses: dict[str, Counter[str]] = defaultdict(Counter)
        for meaning in meanings:
            for word, weight in zip(meaning.words, meaning.weights, strict=True):
                if " " not in word and word.islower():
                    uses[word][meaning.pos] += math.ceil(weight)
        self.words = {
            word: WordFacts(self.zipf(word), dict(counts), self._irregular_forms(word, counts))
            for word, counts in uses.items()
        }
        for word in zipfs:
            if word not in self.words and word.isalpha() and self.zipf(word) >= 2.5:
                self.words[word] = WordFacts(self.zipf(word), {}, {})

    def zipf(self, word: str) -> float:
        return self._zipfs.get(word, 0.0)

    def inflect(self, word: str, form: Form) -> str:
        return self.words.get(word, UNKNOWN_WORD).inflect(word, form)

    def irregular_bases(self) -> dict[str, list[str]]:
        """The words behind forms such as "ate" and "mice", whose endings do not show them."""
        bases = defaultdict(list)
        for text, word in self.words.items():
            for spelling in sorted(set(word.forms.values())):
                if spelling and spelling != text and not spelling.startswith(text + text[-1]):
                    bases[spelling].append(text)
        return bases

    def _irregular_forms(self, word: str, parts_of_speech: Counter[str]) -> dict[str, str]:
        forms = {}
        for pos in parts_of_speech:
            listed = self._listed.get((word, _LEMMINFLECT_POS.get(pos, "")), [])
            for place, form in enumerate(FORMS_BY_POS[pos]):
                spellings = [text for text in listed[place] if text] if listed else []
                if form is Form.PARTICIPLE and not spellings and listed:
                    spellings = listed[0]
                spelling = self._choose(word, form, spellings)
                if spelling != regular_form(word, form):
                    forms[form.value] = spelling
        return forms

    def _choose(self, word: str, form: Form, spellings: list[str]) -> str:
        regular = regular_form(word, form)
        if form is Form.PLURAL:
            return self._plural(word, spellings or [regular])
        if form in FORMS_BY_POS["a"]:
            spelling = max([*spellings, regular], key=self.zipf)
            is_graded = spellings or word[-1] == "y"  # "bitter" is not more bit
            return (
                spelling
                if is_graded and (self.zipf(spelling) or spelling.upper() in self._listed_answers)
                else ""
            )
        doubled = regular_form(word + word[-1], form)
        guesses = [regular] if form is Form.THIRD_PERSON else [regular, doubled]
        return max(spellings or guesses, key=self.zipf)

    def _plural(self, word: str, spellings: list[str]) -> str:
        if word.endswith("man") and spellings == [word + "s"] and not self.zipf(word + "s"):
            return word[:-2] + "en"
        plural = max((text for text in spellings if text != word), key=self.zipf, default="")
        is_plural_already = word.endswith("s") and not word.endswith(("ss", "us", "is"))
        if not self.zipf(plural) and (is_plural_already or word.endswith(("ness", "ing", "ism"))):
            return ""
        if "-" in word and plural.replace("-", "").upper() not in self._listed_answers:
            return ""
        gap = self.zipf(word) - self.zipf(plural)
        may_be_mass = word in spellings or len(spellings) == 1
        is_mass = may_be_mass and gap > _MASS_NOUN_GAP and self.zipf(plural) < _EVERYDAY_ZIPF - 0.5
        return "" if is_mass and self.zipf(word) > _EVERYDAY_ZIPF - 0.5 else plural
