"""WordNet's synsets as plain records, without those unfit to print."""

import math
import re
import tempfile
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import nltk
from nltk.corpus.reader.wordnet import WordNetCorpusReader

from crossword_studio.clues.english.wordnet import TANGIBLE_CATEGORIES
from word_data.clues.screening import is_unfit
from word_data.sources import tagged_counts, wordnet_file

_TAXON = re.compile(r"(?:genus|family|order|class|sub[a-z]+|super[a-z]+|phylum|division) [A-Z]")


@dataclass
class Meaning:
    id: int
    pos: str
    category: str
    is_instance: bool
    words: list[str]
    counts: list[int]  # for each word, how often it meant this in the sense-tagged texts
    precedence: list[float]  # higher for the word's early senses, and if it names the meaning
    opposites: list[str]
    gloss: str
    examples: list[str]
    links: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    @cached_property
    def weights(self) -> list[float]:
        """For each word, an estimate of how often it means this. Ask once the links are made.

        Most senses were never tagged, and their order says little. A meaning that has many kinds,
        parts and derived words is then the likelier: the cat, not the web browser, for "lynx".
        """
        ties = len(self.links["children"]) + len(self.links["related"]) + any(self.opposites)
        prominence = 0.5 + 0.4 * math.log(1 + ties) + 0.2 * bool(self.examples)
        prominence += 0.6 * (self.category in TANGIBLE_CATEGORIES and not self.is_instance)
        pairs = zip(self.counts, self.precedence, strict=True)
        return [count + prominence * precedence for count, precedence in pairs]


def read_meanings() -> list[Meaning]:
    with _wordnet_reader() as reader:
        synsets = [synset for synset in list(reader.all_synsets()) if _is_wanted(synset)]
        counts = tagged_counts()
        meanings = {
            synset: _describe(number, synset, counts, reader)
            for number, synset in enumerate(synsets)
        }
        for synset, meaning in meanings.items():
            _link(synset, meaning, meanings)
    return list(meanings.values())


class _EnglishReader(WordNetCorpusReader):
    def map_wn(self, version: str = "wordnet") -> None:
        """Only other languages need this mapping, and it would look for a downloaded corpus."""


@contextmanager
def _wordnet_reader() -> Iterator[Any]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for source in wordnet_file("").iterdir():
            # The package has CRLF line ends, which break WordNet's byte offsets.
            Path(folder, source.name).write_bytes(source.read_bytes().replace(b"\r\n", b"\n"))
        nltk.data.path.append(folder)
        try:
            with warnings.catch_warnings(action="ignore"):
                reader = _EnglishReader(folder, None)
            yield reader
        finally:
            nltk.data.path.remove(folder)


def _is_wanted(synset: Any) -> bool:
    names = [name.replace("_", " ") for name in synset.lemma_names()]
    usages = (usage.name() for usage in synset.usage_domains())
    return not (is_unfit(synset.definition(), names, usages) or any(map(_TAXON.match, names)))


def _describe(number: int, synset: Any, counts: dict[str, int], reader: Any) -> Meaning:
    pos = synset.pos().replace("s", "a")
    lemmas = synset.lemmas()
    precedence = []
    for place, lemma in enumerate(lemmas):
        rank = reader._lemma_pos_offset_map[lemma.name().lower()][pos].index(synset.offset())
        precedence.append((1.0 if place == 0 else 0.6) / (1 + rank) ** 0.5)
    return Meaning(
        number,
        pos,
        synset.lexname().split(".")[1],
        pos == "n" and bool(synset.instance_hypernyms()),
        [lemma.name().replace("_", " ") for lemma in lemmas],
        [counts.get(lemma.key(), 0) for lemma in lemmas],
        precedence,
        [next((a.name().replace("_", " ") for a in lemma.antonyms()), "") for lemma in lemmas],
        synset.definition(),
        synset.examples(),
    )


def _link(synset: Any, meaning: Meaning, meanings: dict[Any, Meaning]) -> None:
    def join(targets: list[Any], forward: str, backward: str) -> None:
        for other in (meanings[target] for target in sorted(targets) if target in meanings):
            meaning.links[forward].append(other.id)
            other.links[backward].append(meaning.id)

    if synset.pos() == "s":
        join(synset.similar_tos(), "parents", "children")
    elif meaning.is_instance:
        join(synset.instance_hypernyms(), "parents", "children")
    else:
        join(synset.hypernyms(), "parents", "children")
    if meaning.pos == "n":
        join(synset.part_holonyms(), "wholes", "related")
    else:
        lemma = synset.lemmas()[0]
        sources = lemma.derivationally_related_forms() + lemma.pertainyms()
        join([source.synset() for source in sources], "related", "related")
    join(synset.topic_domains(), "fields", "related")
