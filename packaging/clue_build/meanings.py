"""WordNet's synsets as plain records, without the offensive ones."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from clue_build.sources import tagged_counts, wordnet_reader
from crossword_studio.clues.wordnet import TANGIBLE_CATEGORIES

_OFFENSIVE_USAGES = {"ethnic_slur.n.01", "obscenity.n.02", "disparagement.n.01"}
_OFFENSIVE_GLOSS = re.compile(
    r"\b(?:offensive (?:terms?|names?|slang|words?)|derogatory|disparaging terms?|pejorative"
    r"|ethnic slur|(?:obscene|vulgar) (?:terms?|slang|words?)|term of (?:abuse|disparagement)"
    r"|(?:considered|sometimes|now|often) offensive|used (?:disparagingly|offensively)"
    r"|sexual(?:ly)? (?:intercourse|relations|activit|arous|attract|promisc|excit|stimul|partner"
    r"|(?:un)?faithful|attack|assault|abus|suggest|provoc|explicit|desir)"
    r"|have sex|prostitut|promiscuous|masturbat|penis|genitals|orgasm|homosexual|effeminate"
    r"|negro|retarded|subnormal intelligence|(?:unattractive|ugly|unpleasant)[a-z ]* (?:woman|girl)"
    r"|defecat|excrement|feces|fecal|street names?|terrorist|person of \w+ descent|ugly evil"
    r"|g[iy]ps(?:y|ies)|seductive|gay festiv|abnormal absorption with the self)",
    re.I,
)
_OFFENSIVE_NAME = re.compile(r"^G[iy]psy$|^Negro|^Oriental$")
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
    with wordnet_reader() as reader:
        synsets = [synset for synset in list(reader.all_synsets()) if _is_wanted(synset)]
        counts = tagged_counts()
        meanings = {
            synset: _describe(number, synset, counts, reader)
            for number, synset in enumerate(synsets)
        }
        for synset, meaning in meanings.items():
            _link(synset, meaning, meanings)
    return list(meanings.values())


def _is_wanted(synset: Any) -> bool:
    return not (
        _OFFENSIVE_GLOSS.search(synset.definition())
        or any(usage.name() in _OFFENSIVE_USAGES for usage in synset.usage_domains())
        or any(_OFFENSIVE_NAME.search(name) for name in synset.lemma_names())
        or any(_TAXON.match(name.replace("_", " ")) for name in synset.lemma_names())
    )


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
