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
    COMMON_LETTERS,
    Block,
    as_strings,
    assemble,
    block_of,
    has_any,
    joined,
    ranked,
    rare_letters,
    with_flags_of,
)
from crossword_studio.lexicon.duplicates import KEYS_PER_WORD, keys_of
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
from crossword_studio.model.stand_ins import coded, spelled_out
from crossword_studio.model.text import PLAIN, Lettering, accented_letters, letters_of, to_answer

MAX_ENTRIES = 10_000_000
# Raise it when a file would be read differently, so that lists are compiled again.
READER_VERSION = 3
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
_FOLDED = "loses its accents. The puzzle's language (--language) decides which letters keep theirs"
_RARE = f"has a rare letter; a list can use only its {COMMON_LETTERS} commonest"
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

    def pack(self, is_english: bool) -> None:
        if self.waiting:
            self.blocks.append(new_block(self.waiting, [0] * len(self.waiting), is_english))
            self.waiting = []


def read_word_list(
    path: Path,
    builtin: Lexicon,
    layout: TableLayout | None = None,
    progress: Progress = lambda share: None,
    lettering: Lettering = PLAIN,
    with_clues: bool = False,
) -> WordList:
    """English words take the flags that `builtin` has for them. A repeat keeps its first row."""
    notes = Notes()
    reader = _Reader(str(path), lettering, with_clues)
    reader.read(
        read_table(path, TableKind.SCORED, layout, lambda x: progress(x * _READING_SHARE), notes)
    )
    if not reader.by_length:
        causes = "".join(f" (line {line}: {cause})" for line, cause in reader.skipped.lines[:1])
        raise InputError(f"{path}: there are no usable words in this file{causes}")
    scores = reader.scale(notes)
    if reader.first_folded:
        notes.add(reader.first_folded.line, reader.first_folded.text, _FOLDED)
    rare, finished = reader.find_rare_letters(), []
    clued = [coded(letters_of(answer, lettering)) for answer in reader.clues]
    for done, length in enumerate(lengths := sorted(reader.by_length)):
        progress(_READING_SHARE + (1 - _READING_SHARE) * done / len(lengths))
        block = reader.take_block(length, scores, rare)
        block = with_builtin_flags(block, builtin) if lettering.is_english else block
        finished.append(_with_cluable(block, clued))
    reader.skipped.lines.sort()
    try:
        return WordList(assemble(finished), reader.skipped, notes.messages(), reader.clues)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def new_block(answers: list[str], scores: list[int], is_english: bool = True) -> Block:
    """Coded answers of one length. English ones are screened, and have near-duplicate keys."""
    if not is_english:
        own = np.full(len(answers), WordFlag.OWN, np.uint16)
        no_keys = np.zeros((len(answers), KEYS_PER_WORD), np.uint32)
        return Block(code_points(answers), np.array(scores, np.uint8), own, no_keys)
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

    def __init__(self, name: str, lettering: Lettering, with_clues: bool) -> None:
        self.by_length: dict[int, _Entries] = defaultdict(_Entries)
        self.skipped = Skipped()
        self.clues: dict[str, str] = {}
        self.first_folded: Record | None = None  # noted only while there is no language
        self._name, self._lettering, self._with_clues = name, lettering, with_clues
        self._spellings: dict[int, str] = {}  # by line, of words that are not spelt as entered
        self._first_unusual: Record | None = None

    def read(self, records: Iterator[Record]) -> None:
        first = list(islice(records, _ROWS_SAMPLED))
        dots_group = any("." in r.score and has_thousands(r.score) for r in first)
        lettering, is_simple = self._lettering, not self._lettering.digraphs
        for count, record in enumerate(chain(first, records)):
            if count == MAX_ENTRIES:
                raise too_long_error(self._name)
            line, text, written, clue, _ = record
            answer = to_answer(text, lettering)
            squares = answer if is_simple and text.isascii() else self._coded(record, answer)
            number = _PLAIN_SCORES.get(written)
            if number is None and (number := number_in(written, dots_group)) is not None:
                is_unusual = not (0 <= number <= MAX_SCORE) or 0 < number < 1
                self._first_unusual = self._first_unusual or (record if is_unusual else None)
            if number is None:
                self.skipped.add(line, f'"{written[:30]}" is not a score')
            elif not answer:
                self.skipped.add(line, "it has no word")
            elif len(squares) > MAX_SIDE:
                self.skipped.add(line, f"the word is longer than {MAX_SIDE} letters")
            else:
                entries = self.by_length[len(squares)]
                entries.waiting.append(squares)
                entries.numbers.append(number)
                entries.lines.append(line)
                if len(entries.waiting) == _BATCH:
                    entries.pack(lettering.is_english)
                if clue and self._with_clues:
                    self.clues.setdefault(answer, clue)
                if (
                    text != answer
                    and len(self._spellings) < _SPELLINGS_KEPT
                    and text.upper() != answer
                ):
                    self._spellings[line] = text

    def _coded(self, record: Record, answer: str) -> str:
        may_warn = not (self._lettering.language or self.first_folded)
        if (
            may_warn
            and record.text.upper() != answer
            and accented_letters(record.text, self._lettering)
        ):
            self.first_folded = record
        return coded(letters_of(answer, self._lettering))

    def find_rare_letters(self) -> NDArray[np.int64]:
        for entries in self.by_length.values():
            entries.pack(self._lettering.is_english)
        return rare_letters([block for each in self.by_length.values() for block in each.blocks])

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

    def take_block(
        self, length: int, scores: Callable[[Numbers], NDArray[np.uint8]], rare: NDArray[np.int64]
    ) -> Block:
        entries = self.by_length.pop(length)
        block = joined(entries.blocks)._replace(scores=scores(np.asarray(entries.numbers)))
        lines = np.asarray(entries.lines)
        if len(rare):
            is_lost = has_any(block, rare)
            for line, answer in zip(
                lines[is_lost], as_strings(block.letters[is_lost]), strict=True
            ):
                self.skipped.add(int(line), f"{quoted(spelled_out(str(answer)))} {_RARE}")
            block, lines = block.rows(~is_lost), lines[~is_lost]
        kept = ranked(block)
        if len(kept.scores) < len(block.scores):
            self._skip_repeats(as_strings(block.letters), lines.tolist())
        return kept

    def _skip_repeats(self, answers: NDArray[np.str_], lines: Sequence[int]) -> None:
        _, firsts, which = np.unique(answers, return_index=True, return_inverse=True)
        repeats = np.flatnonzero(firsts[which] != np.arange(len(answers)))
        for row in repeats[:_SKIPPED_LINES_KEPT]:
            line, earlier = lines[row], lines[firsts[which[row]]]
            answer = spelled_out(str(answers[row]))
            word, other = (self._spellings.get(n, answer) for n in (line, earlier))
            likeness = "repeats" if word == other else f"has the same letters as {quoted(other)} on"
            self.skipped.add(line, f"{quoted(word)} {likeness} line {earlier}")
        self.skipped.count += len(repeats[_SKIPPED_LINES_KEPT:])
