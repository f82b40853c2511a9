"""What an editor would query in a puzzle's clues."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from crossword_studio.model.clue import Clue
from crossword_studio.model.enumeration import enumerated_length, split_enumeration
from crossword_studio.model.grid import BLANK, Entry, Slot
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import is_redirection, references_in, target_of
from crossword_studio.model.text import PLAIN, Lettering, to_answer

_LONGEST_PHRASE = 4  # words of a clue that are tried together as one answer
_SHORTEST_ANSWER = 3
# No editor minds these in a clue, even when the grid has them too.
_SMALL_WORDS = frozenset({"THE", "AND", "FOR", "NOT", "ONE", "ARE", "ITS", "WITH", "THAT", "FROM"})


def clue_problems(puzzle: Puzzle) -> list[Problem]:
    """The warnings, in the order of the clues. A missing clue is not one of them."""
    warnings = clue_warnings(puzzle)
    return [
        Problem(f"{entry.label}: {warning}", entry.slot.cells)
        for entry in puzzle.grid.entries
        for warning in warnings.get(entry.slot, ())
    ]


def clue_warnings(puzzle: Puzzle) -> dict[Slot, list[str]]:
    holders: dict[str, Entry] = {}
    by_text: dict[str, list[Entry]] = defaultdict(list)
    for entry in puzzle.grid.entries:
        if entry.is_complete:
            holders.setdefault(entry.answer, entry)
        by_text[_wording(puzzle.clue_text(entry))].append(entry)

    warnings = {}
    for entry in puzzle.grid.entries:
        clue = puzzle.clues.get(entry.slot)
        if clue and clue.text:
            found = [
                *_changed_answer(entry, clue, puzzle),
                *(
                    _own_words_shown(entry, clue, puzzle)
                    if puzzle.style.is_cryptic
                    else _answers_shown(entry, clue, holders, puzzle.lettering)
                ),
                *_repeats(entry, clue, by_text[_wording(clue.text)]),
                *_dangling(entry, clue, puzzle),
            ]
            if found:
                warnings[entry.slot] = found
    return warnings


@lru_cache(8192)
def spelt_answers(text: str, lettering: Lettering = PLAIN) -> tuple[str, ...]:
    """The answers that the clue's words spell, singly and in short runs."""
    words = _words(text, lettering)
    runs = (
        "".join(words[start:end])
        for start in range(len(words))
        for end in range(start + 1, min(len(words), start + _LONGEST_PHRASE) + 1)
    )
    return tuple(dict.fromkeys(runs))


def is_worth_a_warning(answer: str) -> bool:
    """Not a number: arithmetic clues cannot help spelling some."""
    return len(answer) >= _SHORTEST_ANSWER and answer not in _SMALL_WORDS and not answer.isdigit()


def _words(text: str, lettering: Lettering) -> list[str]:
    words = re.split(r"[\s/–—-]+", re.sub(r"['’]s\b", "", text))
    return [answer for word in words if (answer := to_answer(word, lettering))]


def _wording(text: str) -> str:
    return " ".join(text.casefold().split())


def _changed_answer(entry: Entry, clue: Clue, puzzle: Puzzle) -> Iterator[str]:
    """Or else an enumeration that is too long or too short."""
    lengths = puzzle.printed_enumeration(entry) if puzzle.style.is_cryptic else clue.enumeration
    letters = puzzle.letter_count(entry.answer)
    if clue.answer.strip(BLANK) and not clue.fits(entry):
        yield f"the clue was written for {clue.answer}"
    elif lengths and enumerated_length(lengths) != letters:
        yield f"({lengths}) does not add up to {letters} letters"
    elif puzzle.style.is_cryptic and is_redirection(split_enumeration(clue.text)[0]):
        yield "the entries are not linked; Link Entries would make them one answer"


def _own_words_shown(entry: Entry, clue: Clue, puzzle: Puzzle) -> Iterator[str]:
    """A cryptic clue may use other answers as words, and spell its own with other breaks."""
    lengths = [int(length) for length in re.findall(r"[0-9]+", puzzle.printed_enumeration(entry))]
    words = _words(clue.text, puzzle.lettering)
    runs = (words[start : start + len(lengths)] for start in range(len(words)))
    if any(
        "".join(run) == entry.answer and [*map(puzzle.letter_count, run)] == lengths for run in runs
    ):
        yield "the clue contains its own answer"


def _answers_shown(
    entry: Entry, clue: Clue, holders: dict[str, Entry], lettering: Lettering
) -> Iterator[str]:
    directions = {ref.direction.upper() for ref in references_in(clue) if ref.direction}
    for answer in spelt_answers(clue.text, lettering):
        if answer == entry.answer:
            yield "the clue contains its own answer"
        elif answer in holders and is_worth_a_warning(answer) and answer not in directions:
            yield f"the clue contains {answer}, the answer to {holders[answer].label}"


def _repeats(entry: Entry, clue: Clue, same: list[Entry]) -> Iterator[str]:
    # Several entries may rightly say "See 17-Across".
    if len(same) > 1 and not (clue.text.startswith("See ") and references_in(clue)):
        other = same[1] if same[0] == entry else same[0]
        yield f"{other.label} has the same clue"


def _dangling(entry: Entry, clue: Clue, puzzle: Puzzle) -> Iterator[str]:
    lost = iter(clue.lost_targets)
    for reference in references_in(clue, puzzle.style.is_cryptic):
        target = target_of(reference, puzzle.grid)
        if reference.number is None:
            answer = next(lost, "").strip(BLANK) or "an entry"
            yield f"the clue refers to {answer}, which has left the grid"
        elif target is None and not reference.is_guess:
            direction = f"-{reference.direction.title()}" if reference.direction else ""
            yield f"the clue refers to {reference.number}{direction}, which is not in the grid"
        elif target == entry and not reference.is_guess:
            yield "the clue refers to itself"
