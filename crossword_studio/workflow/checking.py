"""Everything an editor would query in a puzzle: its pattern, its answers and its clues."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from crossword_studio.clues.checks import clue_problems
from crossword_studio.lexicon.duplicates import near_duplicate_keys, shared_root
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.offensive import is_offensive
from crossword_studio.lexicon.shared_runs import runs_of, shared_run
from crossword_studio.model.grid import Entry, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Spelling, Style
from crossword_studio.model.rules import rule_problems


def problems_by_kind(puzzle: Puzzle, lexicon: Lexicon) -> dict[str, list[Problem]]:
    """Under headings fit to show, the gravest first."""
    complete = [entry for entry in puzzle.grid.entries if entry.is_complete]
    by_answer: dict[str, list[Entry]] = defaultdict(list)
    for entry in complete:
        by_answer[entry.answer].append(entry)
    english = [entries[0] for entries in by_answer.values() if puzzle.is_english]
    return {
        "Grid rules": rule_problems(puzzle),
        "Offensive entries": [
            Problem(f"{_named(entry)} {fault}", entry.slot.cells)
            for entry in complete
            if puzzle.is_english and (fault := _offence(entry.answer, lexicon))
        ],
        "Duplicates": [
            Problem(f"{answer} is repeated: {_labels(entries)}", _cells(entries))
            for answer, entries in by_answer.items()
            if len(entries) > 1
        ],
        "Near-duplicates": [*_near_duplicates(puzzle, english), *_shared_runs(puzzle, english)],
        "Spelling and usage": list(_foreign_usage(puzzle, english, lexicon)),
        "Unlisted entries": list(_unlisted(puzzle, complete, lexicon)),
        "Clues": list(clue_problems(puzzle)),
    }


def all_problems(puzzle: Puzzle, lexicon: Lexicon) -> list[Problem]:
    return [problem for kind in problems_by_kind(puzzle, lexicon).values() for problem in kind]


def _offence(answer: str, lexicon: Lexicon) -> str:
    if is_offensive(answer):
        return "may offend"
    word_id = lexicon.find(answer)
    is_distasteful = word_id is not None and lexicon.words.flags[word_id] & WordFlag.DISTASTEFUL
    return "may fail the breakfast test" if is_distasteful else ""


def _rebuses(puzzle: Puzzle, entry: Entry) -> set[str]:
    """Every answer through a rebus square holds its letters, so they are no repeat."""
    return {text for at in entry.slot.cells if len(text := puzzle.grid[at].text) > 1}


def _near_duplicates(puzzle: Puzzle, entries: Sequence[Entry]) -> Iterator[Problem]:
    by_key: dict[int, list[Entry]] = defaultdict(list)
    for entry in entries:
        for key in near_duplicate_keys(entry.answer):
            by_key[key].append(entry)

    def is_from_rebus(key: int, entry: Entry) -> bool:
        return any(key in near_duplicate_keys(rebus) for rebus in _rebuses(puzzle, entry))

    groups = (
        tuple(group)
        for key, group in by_key.items()
        if len(group) > 1 and not all(is_from_rebus(key, entry) for entry in group)
    )
    for group in dict.fromkeys(groups):
        root = shared_root(group[0].answer, group[1].answer) or "a word"
        names = " and ".join(map(_named, group))
        yield Problem(f"{names} are near-duplicates: they share {root}", _cells(group))


def _shared_runs(puzzle: Puzzle, entries: Sequence[Entry]) -> Iterator[Problem]:
    """Theme answers often share letters on purpose."""
    most, holders = puzzle.max_shared_letters, defaultdict(list)
    for entry in entries:
        for run in set(runs_of(entry.answer, most + 1)):
            holders[run].append(entry)
    pairs = {pair for group in holders.values() for pair in pairwise(group)}
    for one, other in sorted(pairs, key=lambda pair: (pair[0].slot, pair[1].slot)):
        is_theme = {one.answer, other.answer} <= puzzle.theme_by_answer.keys()
        if not is_theme and not shared_root(one.answer, other.answer):
            run = shared_run(one.answer, other.answer, most)
            if not any(
                run in rebus or rebus in run
                for rebus in _rebuses(puzzle, one) & _rebuses(puzzle, other)
            ):
                yield Problem(
                    f"{_named(one)} and {_named(other)} both hold {run}", _cells((one, other))
                )


def _foreign_usage(puzzle: Puzzle, entries: Sequence[Entry], lexicon: Lexicon) -> Iterator[Problem]:
    """An American puzzle may have British words, unless its spelling was chosen."""
    is_british = puzzle.spelling_in_use is Spelling.UK
    flag, name = (WordFlag.AMERICAN, "American") if is_british else (WordFlag.BRITISH, "British")
    for entry in entries if is_british or puzzle.spelling else ():
        word_id = lexicon.find(entry.answer)
        is_foreign = word_id is not None and lexicon.words.flags[word_id] & flag
        if is_foreign and entry.answer not in puzzle.theme_by_answer:
            yield Problem(f"{_named(entry)} is {name} English", entry.slot.cells)


def _unlisted(puzzle: Puzzle, entries: Sequence[Entry], lexicon: Lexicon) -> Iterator[Problem]:
    theme = puzzle.theme_by_answer
    if not (puzzle.is_english or (lexicon.flags_in_use & WordFlag.OWN.value).any()):
        return
    for entry in entries:
        is_sum = puzzle.style is Style.FREEFORM and entry.answer.isdigit()
        if not is_sum and entry.answer not in theme and entry.answer not in lexicon:
            yield Problem(f"{_named(entry)} is not in the word list", entry.slot.cells)


def _named(entry: Entry) -> str:
    return f"{entry.answer} ({entry.label})"


def _labels(entries: Sequence[Entry]) -> str:
    return " and ".join(entry.label for entry in entries)


def _cells(entries: Sequence[Entry]) -> tuple[Position, ...]:
    return tuple(dict.fromkeys(position for entry in entries for position in entry.slot.cells))
