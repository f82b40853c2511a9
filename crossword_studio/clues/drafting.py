"""Draft clues for an answer, or for a whole puzzle."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from crossword_studio.clues.bank.store import banked_drafts
from crossword_studio.clues.book import shipped_book
from crossword_studio.clues.checks import is_worth_a_warning, spelt_answers
from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.clues.sources.ranking import Drafter
from crossword_studio.clues.sources.theme_similarity import Theme
from crossword_studio.model.clue import ClueSource
from crossword_studio.model.puzzle import Puzzle, Spelling

# The merit that a draft loses for what the clue checks would warn of.
_REPEAT_COST = 20.0
_OTHER_ANSWER_COST = 0.45  # a little more than a step of level
# These two add up to less than a step of level, so they choose only among one level's clues.
_RECENT_COST = 0.25
_MOST_LUCK = 0.1
_DIFFICULTY_STEP = 0.08
_DIFFICULTY_WEIGHT = 0.5


class Variety(NamedTuple):
    """What chooses among equally good drafts, so that puzzles do not all read alike."""

    seed: int = 0
    recent_clues: frozenset[str] = frozenset()  # those of the user's other puzzles
    used_clues: frozenset[str] = frozenset()  # those of the same series, never to be repeated


NO_VARIETY = Variety()


def drafts_for(answer: str, puzzle: Puzzle | None = None) -> list[Draft]:
    """Every clue on offer, the bank's first."""
    drafts: dict[str, Draft] = {}
    shipped = _drafter(puzzle).drafts(answer) if puzzle is None or puzzle.is_english else []
    for draft in (*banked_drafts([answer])[answer], *shipped):
        drafts.setdefault(draft.text, draft)
    return list(drafts.values())


def draft_missing(puzzle: Puzzle, variety: Variety = NO_VARIETY) -> Puzzle:
    """Give a draft to each complete entry that has no clue. Unknown answers stay without."""
    complete = [entry for entry in puzzle.grid.entries if entry.is_complete]
    explained = {slot for slot, clue in puzzle.clues.items() if clue.explanation}
    bare = [e for e in complete if not puzzle.clue_text(e) and e.slot not in explained]
    if not bare:
        return puzzle
    drafter = _drafter(puzzle) if puzzle.is_english else None
    banked = banked_drafts({entry.answer for entry in bare})
    clues = dict(puzzle.clues)
    taken = {clue.text for clue in clues.values()}
    worth = _worth_among({entry.answer for entry in complete}, taken, variety)
    for entry in bare:
        answer = entry.answer
        offers = [draft for draft in banked[answer] if answer not in spelt_answers(draft.text)]
        suggested = _suggested(answer, puzzle, drafter) if drafter else None
        if suggested and suggested.text not in variety.used_clues:
            offers.append(suggested)
        elif drafter and (shipped := drafter.best(answer, worth)):
            offers.append(shipped)
        if draft := max(offers, key=worth, default=None):
            clues[entry.slot] = draft.for_entry(entry)
            taken.add(draft.text)
    return replace(puzzle, clues=clues)


def draft_again(puzzle: Puzzle, variety: Variety = NO_VARIETY) -> Puzzle:
    """Replace the drafts, as for a new level. The user's own and accepted clues stay."""
    kept = {
        slot: clue
        for slot, clue in puzzle.clues.items()
        if not clue.is_draft or clue.source is ClueSource.RULE  # a layout may have made it
    }
    return draft_missing(replace(puzzle, clues=kept), variety)


def with_listed_drafts(puzzle: Puzzle, listed: Mapping[str, str]) -> Puzzle:
    """The clues of the user's word list, by answer, in place of any other drafts."""
    drafts = {
        entry.slot: Draft(listed[entry.answer], DraftKind.IMPORTED).as_clue(entry.answer)
        for entry in puzzle.grid.entries
        if entry.answer in listed
        and (not puzzle.clue_text(entry) or puzzle.clues[entry.slot].is_draft)
    }
    return replace(puzzle, clues={**puzzle.clues, **drafts}) if drafts else puzzle


def neighbour_in_difficulty(drafts: Sequence[Draft], text: str, harder: bool) -> Draft | None:
    """A good draft that is a step harder or easier than the clue with this text."""
    present = next((draft.difficulty for draft in drafts if draft.text == text), 0.5)
    sign = 1 if harder else -1
    beyond = [d for d in drafts if sign * (d.difficulty - present) >= _DIFFICULTY_STEP]
    if written := [draft for draft in beyond if draft.kind is DraftKind.BOOK]:
        return min(written, key=lambda draft: abs(draft.difficulty - present))
    return max(
        beyond,
        key=lambda draft: draft.merit - _DIFFICULTY_WEIGHT * abs(draft.difficulty - present),
        default=None,
    )


@lru_cache(8192)
def can_draft(answer: str, use_book: bool = True) -> bool:
    """From the shipped data, leaving the clue bank aside."""
    return Drafter(shipped_wordnet(), shipped_book() if use_book else None).can_clue(answer)


def _suggested(answer: str, puzzle: Puzzle, drafter: Drafter) -> Draft | None:
    """The draft that the finder showed beside a theme word, if it is still on offer."""
    word = puzzle.theme_by_answer.get(answer)
    if word is None or not word.suggested_clue:
        return None
    return next((d for d in drafter.drafts(answer) if d.text == word.suggested_clue), None)


def _drafter(puzzle: Puzzle | None) -> Drafter:
    wordnet, book = shipped_wordnet(), shipped_book()
    if puzzle is None:
        return Drafter(wordnet, book)
    theme = Theme(puzzle.theme_by_answer, puzzle.title, wordnet, book)
    is_british = puzzle.spelling_in_use is Spelling.UK
    return Drafter(
        wordnet, book if puzzle.uses_clue_book else None, theme, puzzle.level, is_british
    )


def _worth_among(answers: set[str], taken: set[str], variety: Variety) -> Callable[[Draft], float]:
    def worth(draft: Draft) -> float:
        shown = answers.intersection(spelt_answers(draft.text))
        cost = _OTHER_ANSWER_COST * any(map(is_worth_a_warning, shown))
        cost += _REPEAT_COST * (draft.text in taken or draft.text in variety.used_clues)
        cost += _RECENT_COST * (draft.text in variety.recent_clues)
        if draft.kind is DraftKind.BOOK:
            cost += _MOST_LUCK * zlib.crc32(f"{variety.seed}{draft.text}".encode()) / 2**32
        return draft.merit - cost

    return worth
