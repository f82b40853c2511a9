"""Which words are forms of which, and the vocabulary that the phrase splitter works from."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from crossword_studio.clues.english.inflection import Form, regular_form
from crossword_studio.lexicon import offensive_terms
from crossword_studio.lexicon.vocabulary import LONGEST_WORD, EnglishWord, EnglishWords
from word_data.lexicon.evidence import Evidence
from word_data.lexicon.grammar import FUNCTION_WORDS, TWO_LETTER_WORDS, UNNOTICED_WORDS

_UNSEEN_ZIPF = 0.8  # a dictionary word that the corpus lacks
_LOWEST_NAME_ZIPF = 1.7  # below this, the corpus is mostly typing errors and hashtags
_FRAGMENT_ZIPF = 2.3  # the most for a stray letter or an abbreviation inside a phrase
_OFFENSIVE_ZIPF = 2.5  # the least for a word that the screen must find inside phrases
_VERB_ZIPF = 2.2
_COMPOUND_PART_ZIPF = 3.4
_SUFFIXES = ("er", "or", "ly", "ness", "ful", "less", "y", "ish", "ist", "ment", "able", "en", "r")
_PREFIXES = {"re": "verb", "un": "", "mis": "verb", "pre": "verb", "non": "", "out": "verb"}
_FORMS = {
    "noun": (Form.PLURAL,),
    "verb": (Form.THIRD_PERSON, Form.PAST, Form.GERUND),
    "adj": (Form.COMPARATIVE, Form.SUPERLATIVE),
}


class Inflection(NamedTuple):
    lemma: str
    part: str
    is_attested: bool  # by a table of inflections, not merely by the spelling rules


class Morphology:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        # WordNet has no pronouns or prepositions, and lacks some everyday words too.
        self.lemmas: dict[str, set[str]] = defaultdict(set)
        for word, parts in evidence.wordnet.common.items():
            self.lemmas[word] |= parts
        for lemma, part in evidence.paradigms:
            self.lemmas[lemma].add(part)
        for word in FUNCTION_WORDS:
            self.lemmas.setdefault(word, set())
        self.lemmas = dict(self.lemmas)
        for word, parts in self.lemmas.items():
            if "noun" in parts and len(word) > 3 and self._is_new_verb(word):
                parts.add("verb")
        self.forms = self._inflections()
        self.roots = cache(self._find_roots)

    def in_dictionary(self, word: str) -> bool:
        return word in self.lemmas or word in self.forms

    def _is_new_verb(self, noun: str) -> bool:
        """TEXT has become a verb since the dictionaries were made: people write its forms."""
        _, *forms = regular_forms(noun, "verb")
        is_taken = any("verb" in self.lemmas.get(word, ()) for word in (noun + "e", noun[:-1]))
        return not is_taken and all(
            self._evidence.zipf.get(form, 0) >= _VERB_ZIPF for form in forms
        )

    def _inflections(self) -> dict[str, list[Inflection]]:
        forms = defaultdict(list)
        evidence = self._evidence
        for lemma, parts in self.lemmas.items():
            for part in sorted(
                parts if len(lemma) > 2 or lemma in ("go", "do", "ax", "ox", "ad") else ()
            ):
                attested = evidence.paradigms.get((lemma, part), set())
                regular = {
                    form
                    for form in regular_forms(lemma, part)
                    if (form in evidence.listed or form in evidence.zipf)
                    # EARNEST is no form of EARN, nor NEWS of NEW, unless a table says so.
                    and (
                        form not in self.lemmas or lemma in evidence.wordnet.relatives.get(form, ())
                    )
                    and (part == "noun" or not attested)
                }
                for form in sorted((attested | regular) - {lemma}):
                    forms[form].append(Inflection(lemma, part, form in attested))
        return dict(forms)

    def _find_roots(self, word: str) -> list[str]:
        """Most telling first: the lemmas that the word is a form of, then what they come from."""
        zipf = self._evidence.zipf
        lemmas = sorted({form.lemma for form in self.forms.get(word, ())})
        lemmas.sort(key=lambda lemma: -zipf.get(lemma, 0))
        if word in FUNCTION_WORDS and word not in ("does", "did", "has", "had"):
            lemmas = []
        if not lemmas and word not in self.lemmas and word.endswith("s") and len(word) > 3:
            lemmas = [word[:-1]] if zipf.get(word[:-1], 0) > zipf.get(word, 0) else []
        own = [word] if not lemmas or word in self.lemmas else []
        bases = [base for lemma in lemmas or own for base in self._bases(lemma)]
        variants = self._evidence.wordnet.variants
        return list(dict.fromkeys(variants.get(root, root) for root in (*lemmas[:2], *bases, *own)))

    def _bases(self, lemma: str) -> list[str]:
        if lemma in FUNCTION_WORDS:
            return []
        if lemma not in self.lemmas:
            rating = self._evidence.ratings.get(lemma)
            return self._compounded(lemma) if rating and not rating.is_name else []
        relatives = self._evidence.wordnet.relatives.get(lemma, ())
        suffixed = [base for base in sorted(relatives) if _adds_suffix(base, lemma)]
        return suffixed[:1] or self._prefixed(lemma) or self._compounded(lemma)

    def _prefixed(self, word: str) -> list[str]:
        zipf = self._evidence.zipf
        for prefix, part in _PREFIXES.items():
            base = word.removeprefix(prefix)
            if base == word or len(base) < 3 or base not in self.lemmas:
                continue
            # A word that is common in its own right has left its base behind: REPORT, REMOVE.
            is_transparent = zipf.get(word, 0) < min(3.3 if part else 4.5, zipf.get(base, 0))
            if is_transparent and (not part or part in self.lemmas[base] & self.lemmas[word]):
                return [base]
        return []

    def _compounded(self, word: str) -> list[str]:
        zipf = self._evidence.zipf
        for cut in range(3, len(word) - 2):
            halves = (word[:cut], word[cut:])
            sizes = sorted(map(len, halves))
            if sum(sizes) >= 8 and all(
                half in self.lemmas
                and zipf.get(half, 0) >= _COMPOUND_PART_ZIPF
                and (len(half) > 3 or self._evidence.wordnet.tagged[half] > 5)
                for half in halves
            ):
                return [
                    half
                    for half in halves
                    if len(half) > 3
                    and half not in FUNCTION_WORDS
                    and half not in _SUFFIXES
                    and half not in ("ness", "ship", "like")[: 3 * (half == halves[1])]
                ]
        return []


def regular_forms(lemma: str, part: str) -> list[str]:
    takes_endings = part != "adj" or (lemma.endswith("y") and lemma[-2:-1] not in "aeiou")
    return [regular_form(lemma, form) for form in _FORMS.get(part, ()) if takes_endings]


def _adds_suffix(base: str, word: str) -> bool:
    stems = (base, base.removesuffix("e"), base + base[-1], base.removesuffix("y") + "i")
    return len(base) > 2 and any(word == stem + end for stem in stems for end in _SUFFIXES)


def build_vocabulary(evidence: Evidence, morphology: Morphology) -> EnglishWords:
    wordnet = evidence.wordnet
    dictionary = {*morphology.lemmas, *morphology.forms, *wordnet.names}
    dictionary = {word for word in dictionary if not _is_mostly_written_open(word, evidence)}
    zipfs = {word: evidence.zipf.get(word, _UNSEEN_ZIPF) for word in dictionary}
    for words in wordnet.phrases.values():
        zipfs.update({word: _UNSEEN_ZIPF for word in words if len(word) > 4 and word not in zipfs})
    for table in (evidence.zipf, evidence.contractions):
        for word, zipf in table.items():
            is_word = word in dictionary or not _is_closed_up_phrase(word, evidence)
            if zipf >= _LOWEST_NAME_ZIPF and is_word:
                zipfs[word] = max(zipf, zipfs.get(word, 0))
    for word in zipfs:
        is_short_word = word in TWO_LETTER_WORDS or word in ("a", "i")
        if len(word) < 3 and not is_short_word:
            zipfs[word] = min(zipfs[word], _FRAGMENT_ZIPF + (len(word) == 1))
        elif len(word) <= 4 and word not in dictionary and word not in evidence.contractions:
            zipfs[word] -= 0.5 * (5 - len(word))
    for term in offensive_terms.WORDS:
        zipfs[term] = max(zipfs.get(term, 0), _OFFENSIVE_ZIPF if len(term) > 4 else 0)
    spacings = _spacings(evidence)
    unseen = {word: _UNSEEN_ZIPF for words in spacings.values() for word in words}
    zipfs = {word: zipf for word, zipf in (unseen | zipfs).items() if len(word) <= LONGEST_WORD}
    return EnglishWords.from_words(
        {
            word.upper(): EnglishWord(
                rarity=9 - zipf,
                roots=[root.upper() for root in morphology.roots(word) if root in zipfs]
                or [word.upper()],
                in_dictionary=word in dictionary or word in offensive_terms.WORDS,
                is_function_word=word in FUNCTION_WORDS,
                is_unnoticed=word in UNNOTICED_WORDS,
            )
            for word, zipf in zipfs.items()
        }
    ).with_spacings({entry.upper(): [*map(len, words)] for entry, words in spacings.items()})


def _spacings(evidence: Evidence) -> dict[str, list[str]]:
    """The words of each entry that a rater could identify."""
    ratings = (*evidence.british_ratings.items(), *evidence.ratings.items())
    rated = ((entry, rating.words) for entry, rating in ratings if rating.grade)
    return {entry: words for entry, words in rated if max(map(len, words)) <= LONGEST_WORD}


def _is_closed_up_phrase(token: str, evidence: Evidence) -> bool:
    """The corpus has "icecream", which should still be read as two words."""
    phrases = evidence.wordnet.phrases
    is_phrase = token in phrases or token.removesuffix("s") in phrases
    return is_phrase and evidence.zipf.get(token, 0) < 3.5


def _is_mostly_written_open(word: str, evidence: Evidence) -> bool:
    """The dictionaries allow "icecream" too, but their own prose does not use it."""
    wordnet = evidence.wordnet
    singular = word if word in wordnet.phrases else word.removesuffix("s")
    words = wordnet.phrases.get(singular, ())
    return (
        len(words) == 2
        and FUNCTION_WORDS.isdisjoint(words)
        and wordnet.gloss_pairs[words[0], words[1]] > 3 * wordnet.gloss_words[singular] + 1
    )
