"""Cuts a dictionary gloss down to phrases of a clue's length."""

import re
from collections.abc import Iterator
from itertools import islice

from crossword_studio.clues.english.agreement import in_form
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.word_classes import (
    CLAUSE_OPENERS,
    PHRASE_OPENERS,
    PREPOSITIONS,
    VAGUE_NOUNS,
)
from crossword_studio.clues.english.wordnet import ADJECTIVE, ADVERB, NOUN, VERB, Synset, WordNet

_ASIDE = re.compile(r"\s*\([^()]*\)|--[^;]*?--(?=that|which)")
_LABEL = re.compile(r"^(?:[a-z]+|(?:in|of) [^:]+): |^(?:an? )?(?:acronym|\w+ names?) for ")
_SUBJECT_LABEL = re.compile(r"(?:of|in) (?:an? |the )?\w+(?: (?:or|and) \w+)*")
_FINAL_STOP = re.compile(r"(?<!\.[A-Za-z])(?<!\b[JS][rt])\.+$")  # but not that of "B.C."
_ALTERNATIVES = re.compile(r"\b(\w+) (or|and) (?=(\w+) \2 (\w+))")
_QUOTATION = re.compile(r"`([^`']*)'")
# What follows one of these only qualifies or illustrates what came before.
_AFTERTHOUGHT = re.compile(
    r"(?:,? (?:and |or |but )?(?:especially|esp\.|e\.g\.|i\.e\.|such as|for example|particularly)"
    r"|, (?:as|usually|often|typically|sometimes|including|but|like|either|esp)\b"
    r"|,? etc\b| used e\.g| ?--| - |:).*"
)
_MID_SENTENCE_HEDGE = re.compile(r"( used| \w+al or| \w+ern and) especially")
_HEDGE = re.compile(
    r"\b(?:or as if \w+ |(?:usually|typically|chiefly|mostly|relatively|generally"
    r"|characteristically|more or less|of or(?= relating| pertaining| belonging)"
    r"|uncomplimentary terms for|any of various|informal terms? for|slang (?:terms? )?for"
    r"|an? (?:general|generic|informal|colloquial|archaic) (?:term|name|word) for) )"
)
_ECHO = re.compile(r"\b(\w+) or \1\b")  # as "large or relatively large" is left by losing a hedge
_NOT_A_MEANING = re.compile(
    r"(?:used|often|usually|especially|sometimes|also|as|e\.g|i\.e|see|mostly|not used|now|but|and"
    r"|or|it|they|he|she|this|these|some|most|is|are|was|were|has|can|may|from|named|called|such"
    r"|formerly|originally|typically|so|when|if|where|which|that|there|compare|\w+ term"
    r"|quantifier|expletives|according"
    r"|abbreviation|in music$|(?:\w+ )*(?:temporal|spatial) sense)\b"
)
_ONE_OF_MANY = re.compile(
    r"(?:any|one|either|each) of (?:the |a |an )?(?:(?:large |small )?"
    r"(?:group|class|family|number|variety|genus|series|set|pair) of )?"
    r"(?:various |several |numerous |many |two or more |two |three |certain |\d+ )*"
    r"(?:(?:kinds|types|species|varieties|breeds|forms) of )?"
)
_HAVING = re.compile(r"^(?:possessing|feeling(?= an? )) ")  # brawn is strength, not having it
_ARTICLE = re.compile(r"(?:an?|the|any) (?!of )")
_NAMED_QUANTITY = re.compile(r"(?:an?|the|any|one|either|each) ")
# Cutting after one of these leaves a comparison or a clause unfinished.
_NEEDS_ITS_END = re.compile(
    r"\b(?:so|such|same|more|between|whose|as)\b"
    r"|\b(?:that|which|who|where|when|by|to|is|are)(?: \w+ly)? \w+$|\b(?:where|when|which) "
    r"|\b(?:that|whom?) (?:the|an?|you|one|someone|people)\b"
    r"|\b(?:both|either|from \w+|branch of \w+(?: \w+)?)$"
)
_FEWEST_WORDS_LEFT = 2


def meanings(synset: Synset, wordnet: WordNet) -> Iterator[tuple[int, str]]:
    """Each statement of the meaning, with its place in the gloss; no asides, labels or article."""
    pos = synset.pos
    # A gloss may describe one crow as "black birds", but surf really is "waves".
    is_countable = synset.category in ("animal", "plant") and not synset.words[0].endswith("s")
    plain = _QUOTATION.sub(r'"\1"', _ASIDE.sub("", _ASIDE.sub(" ", synset.gloss)))
    plain = re.sub(r" +(?=[ ,;]|$)", "", plain)
    for place, segment in enumerate(plain.split(";")):
        whole = _LABEL.sub("", _trimmed(_MID_SENTENCE_HEDGE.sub(r"\1", segment)))
        whole = re.sub(r", (\w+),? etc$", r" or \1", whole)
        whole = re.sub(r"^formerly,? (?:an?|the) ", "a former ", whole)
        if is_countable and not place and whole.startswith("of ") and synset.parents:
            whole = f"a {wordnet.synset(synset.parents[0]).words[0]} {whole}"
        text = _trimmed(_AFTERTHOUGHT.sub("", whole))
        if pos == NOUN:
            if text != whole and _is_left_hanging(text, wordnet):
                text = next((kept for kept, _ in shortenings(text, wordnet)), "")
            if is_countable and not place and not _NAMED_QUANTITY.match(text):
                text = _singular(text, wordnet) or text
            if _is_a_remark(text, place):
                continue
            text = _as_one_thing(_HAVING.sub("", text), wordnet)
        elif ";" in plain and _SUBJECT_LABEL.fullmatch(text):
            continue
        elif text.startswith("to ") and pos == VERB:
            text = text[3:]
        elif pos == ADVERB and _is_adjectival(text, wordnet):
            text = f"in a way that is {text}"
        text = _ECHO.sub(r"\1", _HEDGE.sub("", text))
        if pos == NOUN and (article := _ARTICLE.match(text)):
            text = text[article.end() :]
        if text[:1].isalnum() and not _NOT_A_MEANING.match(text) and not re.search(r"[()`]", text):
            yield place, text


def openings(synset: Synset, wordnet: WordNet) -> Iterator[str]:
    """The gloss's first statement, then ever shorter cuts of it."""
    for _, meaning in islice(meanings(synset, wordnet), 1):
        yield meaning
        yield from (text for text, _ in shortenings(meaning, wordnet))


def with_commas(text: str, wordnet: WordNet) -> str:
    """WordNet's "red or pink or white" is a clue's "red, pink or white"."""

    def joined(match: re.Match[str]) -> str:
        parts_of_speech = {wordnet.word(word).usual_pos for word in match.group(1, 3, 4)} - {""}
        return match[0] if len(parts_of_speech) > 1 else f"{match[1]}, "

    return _ALTERNATIVES.sub(joined, text)


def _trimmed(text: str) -> str:
    return _FINAL_STOP.sub("", text.strip(" ,")).strip(" ,")


def _is_adjectival(text: str, wordnet: WordNet) -> bool:
    """As "not easy to believe" is, which glosses an adverb."""
    first, second, *_ = [*text.removeprefix("not ").split(), "", ""]
    is_adjective = wordnet.word(first).usual_pos == ADJECTIVE and first not in PREPOSITIONS
    if first.endswith("ing"):
        return second == "in"
    return is_adjective and second in ("to", "of") and first not in ("close", "next", "prior")


def _is_left_hanging(text: str, wordnet: WordNet) -> bool:
    """As "bird of cold southern" is, once "especially Antarctic regions" is cut off."""
    last = text.rpartition(" ")[2]
    return last in PREPOSITIONS or wordnet.word(last).usual_pos == ADJECTIVE


def _is_a_remark(text: str, place: int) -> bool:
    """Whether it says something about a thing ("found in Asia") without saying what it is."""
    if place and (not text.startswith(("a ", "an ")) or " is " in text):
        return True
    first, second, *_ = [*text.split(), "", ""]
    is_participle = first == "made" or (first.endswith("ed") and len(first) > 5)
    return first in PREPOSITIONS or (is_participle and second in PREPOSITIONS)


def _as_one_thing(text: str, wordnet: WordNet) -> str:
    """ "Any of various small birds" becomes "small bird"."""
    many = _ONE_OF_MANY.match(text)
    if not many or (text.startswith("one of") and not re.search("various|several", many[0])):
        return text
    things = text[many.end() :]
    one = _singular(things.replace(" their ", " its "), wordnet)
    return one or (things if many[0].endswith("s of ") else f"one of the {things}")


def _singular(text: str, wordnet: WordNet) -> str:
    return in_form(_HEDGE.sub("", text), NOUN, Form.BASE, wordnet, singularise=True)


def shortenings(text: str, wordnet: WordNet) -> Iterator[tuple[str, bool]]:
    """The text's openings that can stand alone, and whether each ends where a clause did."""
    words = text.split()
    for end in range(len(words) - 1, _FEWEST_WORDS_LEFT - 1, -1):
        last, following = words[end - 1].rstrip(","), words[end]
        at_clause = following in CLAUSE_OPENERS or _is_participle(words[end:], wordnet)
        if not (at_clause or following in PHRASE_OPENERS) or not _ends_a_phrase(last, wordnet):
            continue
        if last.endswith("ing") and following in ("with", "in", "from", "as"):
            continue  # "dealing with" is a verb, though a dealing is a noun
        kept = " ".join(words[:end]).rstrip(",")
        if kept.count('"') % 2 == 0 and not _NEEDS_ITS_END.search(kept):
            yield kept, at_clause


def _is_participle(words: list[str], wordnet: WordNet) -> bool:
    """As in "found in rivers"."""
    return (
        len(words) > 1
        and words[1] in (*PHRASE_OPENERS, "to", "of", "as", "with")
        and (words[0].endswith("ed") or words[0] in ("made", "found", "worn", "grown", "native"))
        and wordnet.word(words[0]).usual_pos != NOUN
    )


def _ends_a_phrase(word: str, wordnet: WordNet) -> bool:
    if word in VAGUE_NOUNS or len(word) < 3:
        return False
    readings = (word, *wordnet.bases(word)) if word.endswith("s") else (word,)
    return word[0].isupper() or any(wordnet.word(w).usual_pos == NOUN for w in readings)
