"""Draft clues for an answer, or for a whole puzzle."""

from collections.abc import Iterable
from dataclasses import replace

from crossword_studio.clues.draft import Draft
from crossword_studio.clues.drafter import Drafter
from crossword_studio.clues.wordnet import shipped_wordnet
from crossword_studio.model.puzzle import Puzzle


def drafts_for(answer: str, theme: Iterable[str] = ()) -> list[Draft]:
    """Every clue on offer, the best first. `theme` holds the answers of the theme words."""
    return Drafter(shipped_wordnet(), theme).drafts(answer)


def draft_missing(puzzle: Puzzle) -> Puzzle:
    """Give a draft to each complete entry that has no clue. Unknown answers stay without."""
    drafter = Drafter(shipped_wordnet(), puzzle.theme_by_answer)
    clues = dict(puzzle.clues)
    taken = {clue.text for clue in clues.values()}
    for entry in puzzle.grid.entries:
        if entry.is_complete and not puzzle.clue_text(entry):
            draft = drafter.best(entry.answer, taken) or drafter.best(entry.answer)
            if draft:
                clues[entry.slot] = draft.as_clue(entry.answer)
                taken.add(draft.text)
    return replace(puzzle, clues=clues)


def cluable_answers() -> frozenset[str]:
    """Answers that are sure to get a draft."""
    return shipped_wordnet().cluable_answers()
