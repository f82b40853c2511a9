"""Entries by their letters alone: patterns, regular expressions and anagrams."""

import re
import subprocess
import sys
import warnings
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.finder.entries import Entries
from crossword_studio.finder.letter_play import matcher
from crossword_studio.finder.results import Results
from crossword_studio.lexicon.search import anagrams, match_pattern

_FIRST_STAGE = 20_000  # entries
_LEAST_SECONDS = 1.5
_SECONDS_AN_ENTRY = 1e-5  # an ordinary expression takes a twentieth of this


def by_pattern(entries: Entries, text: str) -> Results:
    if stray := re.search(r"[+(){}|\\$]", text):
        raise InputError(f"{stray[0]} has no meaning in a pattern. Try a regular expression.")
    return entries.results(match_pattern(entries.lexicon, text))


def by_anagram(entries: Entries, text: str) -> Results:
    return entries.results(anagrams(entries.lexicon, _tiles(entries, text)))


def from_letters(entries: Entries, text: str) -> Results:
    return entries.results(anagrams(entries.lexicon, _tiles(entries, text), use_all=False))


def _tiles(entries: Entries, text: str) -> str:
    entries.spelt(text.replace("?", "A"), "LISTEN")
    return text


def by_expression(entries: Entries, text: str) -> Iterator[Results]:
    """The best entries are tried first, so the second stage only adds to the end of the first."""
    try:
        with warnings.catch_warnings(action="ignore"):
            re.compile(text)
        expression = text.encode().hex()
    except (re.error, ValueError, OverflowError, RecursionError) as error:
        raise InputError(f"This is not a regular expression: {error}.") from None
    best_first = np.argsort(~entries.scores, kind="stable")
    hits = np.zeros(0, np.int64)
    for ids in (best_first[:_FIRST_STAGE], best_first[_FIRST_STAGE:]):
        if len(ids):
            hits = np.append(hits, ids[_matching(expression, entries.answers(ids))])
        yield entries.results(hits)


def _matching(expression: str, answers: list[str]) -> NDArray[np.uint32]:
    is_frozen = getattr(sys, "frozen", False)
    launcher = [matcher.MATCH_FLAG] if is_frozen else ["-I", "-S", matcher.__file__]
    seconds = _LEAST_SECONDS + len(answers) * _SECONDS_AN_ENTRY
    child = subprocess.run(
        [sys.executable, *launcher],
        input="\n".join([str(seconds), expression, *answers]).encode(),
        capture_output=True,
        check=False,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    if child.returncode == 0:
        return np.frombuffer(child.stdout, np.uint32)
    if b"Timeout" in child.stderr:
        raise InputError(
            "This expression takes too long, so it was stopped. "
            "The usual cause is a repeat inside a repeat, as in (A+)+."
        )
    cause = child.stderr.decode(errors="replace").strip().rpartition("\n")[2]
    raise InputError(f"This expression could not be matched: {cause or 'its process was ended'}.")
