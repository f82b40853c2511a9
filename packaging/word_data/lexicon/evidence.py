"""What the build requirements and our ratings say about words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise

from word_data.ratings import BRITISH_FOLDER, Rating, read_ratings
from word_data.sources import (
    collaborative_scores,
    english_zipfs,
    foreign_zipfs,
    listed_inflections,
    wordnet_file,
)

PARTS_OF_SPEECH = ("noun", "verb", "adj", "adv")
_LONGEST_ENTRY = 25
_DERIVATION = re.compile(r"[+\\] (\d{8}) ([nvar]) ([0-9a-f]{2})([0-9a-f]{2})")
_RESPELLINGS = tuple(
    (re.compile(old), new)
    for old, new in (
        ("(?:(?<=g)u|(?<=m)m|(?<=t)t)?e$", ""),
        ("our", "or"),
        ("re$", "er"),
        ("([iy])s(e|ation)$", r"\1z\2"),
        ("^grey", "gray"),
    )
)
_FILE_OF = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}


@dataclass
class WordNetFacts:
    """Keys are in lower case, with nothing but letters."""

    common: dict[str, set[str]] = field(default_factory=dict)  # word -> its parts of speech
    names: set[str] = field(default_factory=set)
    abbreviations: set[str] = field(default_factory=set)
    phrases: dict[str, tuple[str, ...]] = field(default_factory=dict)  # -> its words
    named_phrases: set[str] = field(default_factory=set)  # which are often obscure: "St. Bede"
    variants: dict[str, str] = field(default_factory=dict)  # "axe" -> "ax", "colour" -> "color"
    senses: Counter[str] = field(default_factory=Counter)  # of common words
    tagged: Counter[str] = field(default_factory=Counter)  # uses in a sense-tagged corpus
    relatives: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    gloss_words: Counter[str] = field(default_factory=Counter)  # with their capitals
    gloss_pairs: Counter[tuple[str, str]] = field(default_factory=Counter)


@dataclass
class Evidence:
    listed: dict[str, int]  # the Collaborative Word List's scores
    zipf: dict[str, float]  # log10 of uses in a billion words of English
    contractions: dict[str, float]  # the same for words with an apostrophe, spelt without it
    foreign_zipf: dict[str, float]  # the highest in a language that solvers meet at school
    wordnet: WordNetFacts
    paradigms: dict[tuple[str, str], set[str]]  # (lemma, part of speech) -> inflections
    ratings: dict[str, Rating]
    british_ratings: dict[str, Rating]  # a British editor's, which the model is not fitted to


def gather() -> Evidence:
    english = english_zipfs()
    contractions = {w.replace("'", ""): zipf for w, zipf in english.items() if "'" in w}
    return Evidence(
        listed=_collaborative_list(),
        zipf={word: zipf for word, zipf in english.items() if is_plain(word)},
        contractions={word: zipf for word, zipf in contractions.items() if is_plain(word)},
        foreign_zipf=foreign_zipfs(),
        wordnet=_wordnet(),
        paradigms=_paradigms(),
        ratings=read_ratings(),
        british_ratings=read_ratings(BRITISH_FOLDER),
    )


def is_plain(word: str) -> bool:
    return word.isascii() and word.isalpha()


def _collaborative_list() -> dict[str, int]:
    return {
        entry.lower(): score
        for entry, score in collaborative_scores().items()
        if is_plain(entry) and 1 < len(entry) <= _LONGEST_ENTRY
    }


def _paradigms() -> dict[tuple[str, str], set[str]]:
    paradigms: dict[tuple[str, str], set[str]] = defaultdict(set)
    for (lemma, part), forms in listed_inflections().items():
        if is_plain(lemma) and lemma.islower():
            paradigms[lemma, part].update(filter(is_plain, chain.from_iterable(forms)))
    for part in PARTS_OF_SPEECH:
        for form, *lemmas in _wordnet_rows(f"{part}.exc"):
            for lemma in filter(is_plain, lemmas if is_plain(form) else ()):
                paradigms[lemma, part].add(form)
    return dict(paradigms)


def _wordnet_lines(name: str) -> Iterator[str]:
    lines = wordnet_file(name).read_text("latin-1").splitlines()
    return (line for line in lines if not line.startswith(" "))


def _wordnet_rows(name: str) -> Iterator[list[str]]:
    return (line.split() for line in _wordnet_lines(name))


def _wordnet() -> WordNetFacts:
    wordnet = WordNetFacts()
    members: dict[tuple[str, str], list[str]] = {}
    links: list[tuple[str, tuple[str, str], int]] = []
    glosses = []
    for part in PARTS_OF_SPEECH:
        for line in _wordnet_lines(f"data.{part}"):
            head, _, gloss = line.partition("|")
            fields = head.split()
            lemmas = [name.partition("(")[0] for name in fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
            members[part, fields[0]] = lemmas
            glosses.append(gloss)
            for lemma in lemmas:
                _add_lemma(wordnet, lemma, part)
            wordnet.variants.update(_variants(lemmas))
            for offset, target_part, source, target in _DERIVATION.findall(head):
                if source != "00":
                    synset = (_FILE_OF[target_part], offset)
                    links.append((lemmas[int(source, 16) - 1], synset, int(target, 16) - 1))
    for lemma, synset, member in links:
        wordnet.relatives[lemma.lower()].add(members[synset][member].lower())
    for key, _, _, count in _wordnet_rows("index.sense"):
        if count != "0":
            wordnet.tagged[re.sub("[^a-z]", "", key.partition("%")[0])] += int(count)
    tokens = re.findall(r"[A-Za-z]+|[;,()\"]", ";".join(glosses).replace("'", ""))
    wordnet.gloss_words.update(tokens)
    wordnet.gloss_pairs.update(pairwise(map(str.lower, tokens)))
    return wordnet


def _variants(synonyms: list[str]) -> Iterator[tuple[str, str]]:
    """Each word that is only a longer or British spelling of a synonym, with that synonym."""
    for word in synonyms if len(synonyms) > 1 else ():
        for ending, replacement in _RESPELLINGS:
            plainer = ending.sub(replacement, word)
            if plainer != word and plainer in synonyms and word.islower():
                yield word, plainer


def _add_lemma(wordnet: WordNetFacts, lemma: str, part: str) -> None:
    words = tuple(re.split("[_-]", lemma.lower().replace("'", "").replace(".", "")))
    key = "".join(words)
    if not is_plain(key):
        return
    if len(words) > 1:
        wordnet.phrases[key] = words
        if re.split("[_-]", lemma)[-1][:1].isupper():
            wordnet.named_phrases.add(key)
    elif "." in lemma or (
        lemma[1:] != lemma[1:].lower() and not lemma.startswith(("Mc", "Mac", "O'"))
    ):
        wordnet.abbreviations.add(key)
    elif lemma[0].isupper():
        wordnet.names.add(key)
    else:
        wordnet.common.setdefault(key, set()).add(part)
        wordnet.senses[key] += 1
