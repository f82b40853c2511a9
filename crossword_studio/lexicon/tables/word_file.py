"""Reading a scored word list into a lexicon."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.lexicon.blocks import Block, assemble, block_of, joined, ranked, with_flags_of
from crossword_studio.lexicon.duplicates import keys_of
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.lexicon.phrases import code_points, split_answers
from crossword_studio.lexicon.tables.detect import NUMBER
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
MAX_SCORE = 100
_SKIPPED_LINES_KEPT = 1000
_BATCH = 20_000  # answers held as strings before they become arrays
_READING_SHARE = 0.9
_PLAIN_SCORES = {"": ACCEPTABLE_SCORE, **{str(score): score for score in range(MAX_SCORE + 1)}}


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
        shown = "; ".join(f"line {line}: {cause}" for line, cause in self.lines[:3])
        lines = "1 line was" if self.count == 1 else f"{self.count:,} lines were"
        return f"{lines} skipped ({shown}{'; …' if self.count > 3 else ''})"


class WordList(NamedTuple):
    lexicon: Lexicon
    skipped: Skipped


def read_word_list(
    path: Path,
    builtin: Lexicon,
    layout: TableLayout | None = None,
    progress: Progress = lambda share: None,
    kept_letters: str = "",
) -> WordList:
    """Words that are in the `builtin` lexicon take its flags. A repeat keeps its first score."""
    skipped = Skipped()
    records = read_table(path, TableKind.SCORED, layout, lambda x: progress(x * _READING_SHARE))
    batches: dict[int, tuple[list[str], list[int]]] = defaultdict(lambda: ([], []))
    blocks: dict[int, list[Block]] = defaultdict(list)
    for answer, score in _entries(records, skipped, str(path), kept_letters):
        answers, scores = batches[len(answer)]
        answers.append(answer)
        scores.append(score)
        if len(answers) == _BATCH:
            blocks[len(answer)].append(new_block(*batches.pop(len(answer))))
    for length, batch in batches.items():
        blocks[length].append(new_block(*batch))
    if not blocks:
        causes = "".join(f" (line {line}: {cause})" for line, cause in skipped.lines[:1])
        raise InputError(f"{path}: there are no usable words in this file{causes}")

    def finished_blocks() -> Iterator[Block]:
        for done, length in enumerate(lengths := sorted(blocks)):
            progress(_READING_SHARE + (1 - _READING_SHARE) * done / len(lengths))
            yield with_builtin_flags(ranked(joined(blocks.pop(length))), builtin)

    finished = list(finished_blocks())
    try:
        return WordList(assemble(finished), skipped)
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


def _entries(
    records: Iterable[Record], skipped: Skipped, name: str, kept_letters: str
) -> Iterator[tuple[str, int]]:
    for count, (line, text, written_score, _, _) in enumerate(records):
        if count == MAX_ENTRIES:
            raise too_long_error(name)
        answer = to_answer(text, kept_letters)
        score = _PLAIN_SCORES.get(written_score)
        if score is None:
            score = _unusual_score(written_score)
        if score is None:
            skipped.add(line, f'"{written_score[:30]}" is not a score')
        elif not answer:
            skipped.add(line, "it has no word")
        elif len(answer) > MAX_SIDE:
            skipped.add(line, f"the word is longer than {MAX_SIDE} letters")
        else:
            yield answer, score


def too_long_error(name: str) -> InputError:
    return InputError(f"{name}: a word list holds at most {MAX_ENTRIES:,} entries")


def _unusual_score(text: str) -> int | None:
    """Spreadsheets write 50 as 50.0 or 50,00. Scores off the scale count as its nearer end."""
    if not NUMBER.fullmatch(text):
        return None
    return round(max(0.0, min(MAX_SCORE, float(text.replace(",", ".")))))
