"""Draft clues for an answer, or for a whole puzzle."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from crossword_studio.clues.bank.store import banked_drafts
from crossword_studio.clues.checks import is_worth_a_warning, spelt_answers
from crossword_studio.clues.draft import Draft
from crossword_studio.clues.drafter import Drafter
from crossword_studio.clues.wordnet import shipped_wordnet
from crossword_studio.model.puzzle import Puzzle

# The merit that a draft loses for what the clue checks would warn of.
_REPEAT_COST = 20.0
_OTHER_ANSWER_COST = 0.3
_DIFFICULTY_STEP = 0.08
_DIFFICULTY_WEIGHT = 0.5


def drafts_for(answer: str, theme: Iterable[str] = ()) -> list[Draft]:
    """Every clue on offer, the bank's first. `theme` holds the answers of the theme words."""
    drafts: dict[str, Draft] = {}
    shipped = Drafter(shipped_wordnet(), theme).drafts(answer)
    for draft in (*banked_drafts([answer])[answer], *shipped):
        drafts.setdefault(draft.text, draft)
    return list(drafts.values())


def draft_missing(puzzle: Puzzle) -> Puzzle:
    """Give a draft to each complete entry that has no clue. Unknown answers stay without."""
    complete = [entry for entry in puzzle.grid.entries if entry.is_complete]
    bare = [entry for entry in complete if not puzzle.clue_text(entry)]
    if not bare:
        return puzzle
    drafter = Drafter(shipped_wordnet(), puzzle.theme_by_answer)
    banked = banked_drafts({entry.answer for entry in bare})
    clues = dict(puzzle.clues)
    taken = {clue.text for clue in clues.values()}
    worth = _worth_among({entry.answer for entry in complete}, taken)
    for entry in bare:
        answer = entry.answer
        offers = [draft for draft in banked[answer] if answer not in spelt_answers(draft.text)]
        if shipped := drafter.best(answer, worth):
            offers.append(shipped)
        if draft := max(offers, key=worth, default=None):
            clues[entry.slot] = draft.as_clue(answer)
            taken.add(draft.text)
    return replace(puzzle, clues=clues)


def neighbour_in_difficulty(drafts: Sequence[Draft], text: str, harder: bool) -> Draft | None:
    """A good draft that is a step harder or easier than the clue with this text."""
    present = next((draft.difficulty for draft in drafts if draft.text == text), 0.5)
    sign = 1 if harder else -1
    beyond = [d for d in drafts if sign * (d.difficulty - present) >= _DIFFICULTY_STEP]
    return max(
        beyond,
        key=lambda draft: draft.merit - _DIFFICULTY_WEIGHT * abs(draft.difficulty - present),
        default=None,
    )


def _worth_among(answers: set[str], taken: set[str]) -> Callable[[Draft], float]:
    def worth(draft: Draft) -> float:
        shown = answers.intersection(spelt_answers(draft.text))
        cost = _OTHER_ANSWER_COST * any(map(is_worth_a_warning, shown))
        return draft.merit - cost - _REPEAT_COST * (draft.text in taken)

    return worth


@lru_cache(8192)
def can_draft(answer: str) -> bool:
    """From the shipped data, leaving the clue bank aside."""
    return Drafter(shipped_wordnet()).can_clue(answer)
