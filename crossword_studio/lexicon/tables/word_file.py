"""Reading a scored word list into a lexicon."""

import math
from array import array
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.lexicon.blocks import (
    Block,
    as_strings,
    assemble,
    block_of,
    joined,
    ranked,
    with_flags_of,
)
from crossword_studio.lexicon.duplicates import keys_of
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.lexicon.phrases import code_points, split_answers
from crossword_studio.lexicon.tables.notes import Notes, quoted
from crossword_studio.lexicon.tables.scores import MAX_SCORE as MAX_SCORE
from crossword_studio.lexicon.tables.scores import (
    Numbers,
    are_counts,
    as_scores,
    by_rank,
    has_thousands,
    number_in,
)
from crossword_studio.lexicon.tables.table import (
    Progress,
    Record,
    TableKind,
    TableLayout,
    read_table,
)
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from crossword_studio.model.text import to_answer

MAX_ENTRIES = 10_000_000
READER_VERSION = (
    2  # raise it when a file would be read differently, so that lists are compiled again
)
_SKIPPED_LINES_KEPT = 1000
_SKIPPED_LINES_SHOWN = 5
_SPELLINGS_KEPT = 200_000
_ROWS_SAMPLED = 300
_BATCH = 20_000  # answers held as strings before they become arrays
_READING_SHARE = 0.9
_RANKED = (
    f"is no score, so the words are scored from {ACCEPTABLE_SCORE} to {MAX_SCORE} "
    "in the order of their numbers"
)
_PLAIN_SCORES: dict[str, float] = {"": math.nan, **{str(n): n for n in range(MAX_SCORE + 1)}}


class SkippedLine(NamedTuple):
    line: int
    cause: str


@dataclass
class Skipped:
    count: int = 0
    lines: list[SkippedLine] = field(default_factory=list)  # the first of them

    def add(self, line: int, cause: str) -> None:
        self.count += 1
        if len(self.lines) < _SKIPPED_LINES_KEPT:
            self.lines.append(SkippedLine(line, cause))

    def summary(self) -> str:
        shown = "; ".join(
            f"line {line}: {cause}" for line, cause in self.lines[:_SKIPPED_LINES_SHOWN]
        )
        lines = "1 line was" if self.count == 1 else f"{self.count:,} lines were"
        return f"{lines} skipped ({shown}{'; …' if self.count > _SKIPPED_LINES_SHOWN else ''})"


class WordList(NamedTuple):
    lexicon: Lexicon
    skipped: Skipped
    notes: Sequence[str] = ()  # on how it was read; each starts with a line number
    clues: Mapping[str, str] = {}


class _Entries:
    """Answers of one length, as they were read, with the number and the line of each."""

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.waiting: list[str] = []
        self.numbers = array("d")
        self.lines = array("I")

    def pack(self) -> None:
        if self.waiting:
            self.blocks.append(new_block(self.waiting, [0] * len(self.waiting)))
            self.waiting = []


def read_word_list(
    path: Path,
    builtin: Lexicon,
    layout: TableLayout | None = None,
    progress: Progress = lambda share: None,
    kept_letters: str = "",
    with_clues: bool = False,
) -> WordList:
    """Words that are in the `builtin` lexicon take its flags. A repeat keeps its first row."""
    notes = Notes()
    reader = _Reader(str(path), kept_letters, with_clues)
    reader.read(
        read_table(path, TableKind.SCORED, layout, lambda x: progress(x * _READING_SHARE), notes)
    )
    if not reader.by_length:
        causes = "".join(f" (line {line}: {cause})" for line, cause in reader.skipped.lines[:1])
        raise InputError(f"{path}: there are no usable words in this file{causes}")
    scores = reader.scale(notes)
    finished = []
    for done, length in enumerate(lengths := sorted(reader.by_length)):
        progress(_READING_SHARE + (1 - _READING_SHARE) * done / len(lengths))
        block = with_builtin_flags(reader.take_block(length, scores), builtin)
        finished.append(_with_cluable(block, reader.clues))
    reader.skipped.lines.sort()
    try:
        return WordList(assemble(finished), reader.skipped, notes.messages(), reader.clues)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def new_block(answers: list[str], scores: list[int]) -> Block:
    """Answers of one length, screened and with their near-duplicate keys."""
    split = split_answers(code_points(answers))
    spaced = split.spaced()
    flags = np.array([has_offensive_words(text) for text in spaced]) * WordFlag.OFFENSIVE
    flags |= WordFlag.OWN | np.array([" " in text for text in spaced]) * WordFlag.PHRASE
    return Block(split.letters, np.array(scores, np.uint8), flags.astype(np.uint16), keys_of(split))


def with_builtin_flags(block: Block, builtin: Lexicon) -> Block:
    return with_flags_of(block, block_of(builtin, block.length), ~WordFlag(0))


def too_long_error(name: str) -> InputError:
    return InputError(f"{name}: a word list holds at most {MAX_ENTRIES:,} entries")


def _with_cluable(block: Block, clued: Collection[str]) -> Block:
    answers = [answer for answer in clued if len(answer) == block.length]
    if not answers:
        return block
    has_clue = np.isin(as_strings(block.letters), answers)
    return block._replace(flags=block.flags | has_clue * np.uint16(WordFlag.CLUABLE))


class _Reader:
    """Gathers a list's entries. Their scores wait until it is known whether they are counts."""

    def __init__(self, name: str, kept_letters: str, with_clues: bool) -> None:
        self.by_length: dict[int, _Entries] = defaultdict(_Entries)
        self.skipped = Skipped()
        self.clues: dict[str, str] = {}
        self._name, self._kept_letters, self._with_clues = name, kept_letters, with_clues
        self._spellings: dict[int, str] = {}  # by line, of words that are not spelt as entered
        self._first_unusual: Record | None = None

    def read(self, records: Iterator[Record]) -> None:
        first = list(islice(records, _ROWS_SAMPLED))
        dots_group = any("." in r.score and has_thousands(r.score) for r in first)
        for count, record in enumerate(chain(first, records)):
            if count == MAX_ENTRIES:
                raise too_long_error(self._name)
            line, text, written, clue, _ = record
            answer = to_answer(text, self._kept_letters)
            number = _PLAIN_SCORES.get(written)
            if number is None and (number := number_in(written, dots_group)) is not None:
                is_unusual = not (0 <= number <= MAX_SCORE) or 0 < number < 1
                self._first_unusual = self._first_unusual or (record if is_unusual else None)
            if number is None:
                self.skipped.add(line, f'"{written[:30]}" is not a score')
            elif not answer:
                self.skipped.add(line, "it has no word")
            elif len(answer) > MAX_SIDE:
                self.skipped.add(line, f"the word is longer than {MAX_SIDE} letters")
            else:
                entries = self.by_length[len(answer)]
                entries.waiting.append(answer)
                entries.numbers.append(number)
                entries.lines.append(line)
                if len(entries.waiting) == _BATCH:
                    entries.pack()
                if clue and self._with_clues:
                    self.clues.setdefault(answer, clue)
                if (
                    text != answer
                    and len(self._spellings) < _SPELLINGS_KEPT
                    and text.upper() != answer
                ):
                    self._spellings[line] = text

    def scale(self, notes: Notes) -> Callable[[Numbers], NDArray[np.uint8]]:
        unusual = self._first_unusual
        if unusual is None:
            return as_scores
        numbers = np.concatenate([entries.numbers for entries in self.by_length.values()])
        numbers = numbers[~np.isnan(numbers)]
        if are_counts(numbers):
            notes.add(unusual.line, unusual.score, _RANKED)
            return by_rank(numbers)
        if numbers.size and (numbers.min() < 0 or numbers.max() > MAX_SCORE):
            notes.add(
                unusual.line,
                unusual.score,
                f"and other scores are brought into the range 0 to {MAX_SCORE}",
            )
        return as_scores

    def take_block(self, length: int, scores: Callable[[Numbers], NDArray[np.uint8]]) -> Block:
        entries = self.by_length.pop(length)
        entries.pack()
        block = joined(entries.blocks)._replace(scores=scores(np.asarray(entries.numbers)))
        kept = ranked(block)
        if len(kept.scores) < len(block.scores):
            self._skip_repeats(as_strings(block.letters), entries.lines)
        return kept

    def _skip_repeats(self, answers: NDArray[np.str_], lines: Sequence[int]) -> None:
        _, firsts, which = np.unique(answers, return_index=True, return_inverse=True)
        repeats = np.flatnonzero(firsts[which] != np.arange(len(answers)))
        for row in repeats[:_SKIPPED_LINES_KEPT]:
            line, earlier = lines[row], lines[firsts[which[row]]]
            word, other = (self._spellings.get(n, str(answers[row])) for n in (line, earlier))
            likeness = "repeats" if word == other else f"has the same letters as {quoted(other)} on"
            self.skipped.add(line, f"{quoted(word)} {likeness} line {earlier}")
        self.skipped.count += len(repeats[_SKIPPED_LINES_KEPT:])
