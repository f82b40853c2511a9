"""The puzzle: one immutable value that holds everything that is saved and undone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

from crossword_studio.model.answer_marks import NO_MARKS, AnswerMarks, with_answer_marks
from crossword_studio.model.clue import Clue, ClueLevel, carry_clues
from crossword_studio.model.enumeration import enumeration_of, split_enumeration
from crossword_studio.model.following import with_links_mended
from crossword_studio.model.grid import Entry, Grid, Slot
from crossword_studio.model.references import is_redirection, renumbered
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import Lettering, letters_of, to_answer

ACCEPTABLE_SCORE = 50
MAX_THEME_WORDS = 5000
USUAL_SHARED_LETTERS = 6
SHARED_LETTERS_RANGE = (3, 25)


class Style(StrEnum):
    FREEFORM = "freeform"
    AMERICAN = "american"
    BRITISH = "british"
    BARRED = "barred"

    @property
    def is_cryptic(self) -> bool:
        """Some letters are unchecked, clues end with enumerations, and a theme goes anywhere."""
        return self in (Style.BRITISH, Style.BARRED)


class Spelling(StrEnum):
    """Whose English the fill and the drafts are in."""

    US = "us"
    UK = "uk"


@dataclass(frozen=True)
class ThemeWord:
    text: str  # as the user wrote it: "New York"
    clue: str = ""
    must: bool = True  # otherwise only nice to have
    is_revealer: bool = False  # it explains the others, so it goes last or in the centre
    marks: AnswerMarks = NO_MARKS
    suggested_clue: str = ""  # the draft that has its topic's sense, if the finder suggested it


@dataclass(frozen=True)
class Snapshot:
    name: str
    grid: Grid


@dataclass(frozen=True)
class Puzzle:
    """Change the grid, clues and theme with the `with_` methods, and the rest with `replace`."""

    grid: Grid
    style: Style = Style.AMERICAN
    symmetry: Symmetry = Symmetry.HALF_TURN
    theme: tuple[ThemeWord, ...] = ()
    clues: Mapping[Slot, Clue] = field(default_factory=dict)
    spare_clues: tuple[Clue, ...] = ()  # the user's clues whose answers have left the grid
    title: str = ""
    author: str = ""
    copyright: str = ""
    notes: str = ""
    solution_word: str = ""  # hidden in the grid; see worksheet.py
    right_to_left: bool = False
    kept_letters: str = ""  # accented letters that are not folded, such as "Ñ"
    language: str = ""  # a code from model/languages.py; "" until the user chooses
    min_score: int = ACCEPTABLE_SCORE
    slot_min_scores: Mapping[Slot, int] = field(default_factory=dict)
    rejected: frozenset[str] = frozenset()  # answers that generators must not use here
    snapshots: tuple[Snapshot, ...] = ()
    foreign_fields: str = ""  # JSON: what another program stored in the .ipuz, kept for it
    clue_level: ClueLevel | None = None  # None until the user chooses; see `level`
    uses_clue_book: bool = True  # some editors accept no model-written clue
    length_min_scores: Mapping[int, int] = field(default_factory=dict)  # these replace min_score
    max_shared_letters: int = USUAL_SHARED_LETTERS  # in a row, between any two answers
    is_themeless: bool = False  # then the theme words are only seeds, and need no partners
    max_words: int | None = None  # the publisher's limit; None is the usual one for the size
    spelling: Spelling | None = None  # None until it is chosen; see `spelling_in_use`

    def minimum(self, slot: Slot) -> int:
        """The lowest score that a generator may put there."""
        return self.slot_min_scores.get(slot, self.usual_minimum(slot.length))

    def usual_minimum(self, length: int) -> int:
        return self.length_min_scores.get(length, self.min_score)

    @property
    def level(self) -> ClueLevel:
        """Of the drafts. Most freeform puzzles are for children or learners."""
        usual = ClueLevel.EASY if self.style is Style.FREEFORM else ClueLevel.MEDIUM
        return self.clue_level or usual

    @cached_property
    def lettering(self) -> Lettering:
        return Lettering(self.language, self.kept_letters)

    @property
    def is_english(self) -> bool:
        """Or not known to be anything else. Our drafts and our advice on words are English."""
        return self.lettering.is_english

    def letter_count(self, answer: str) -> int:
        return len(letters_of(answer, self.lettering))

    @property
    def spelling_in_use(self) -> Spelling:
        return self.spelling or (Spelling.UK if self.style.is_cryptic else Spelling.US)

    def answer_of(self, word: ThemeWord) -> str:
        return to_answer(word.text, self.lettering)

    @cached_property
    def theme_by_answer(self) -> Mapping[str, ThemeWord]:
        """The theme in order, a repeated word once."""
        words: dict[str, ThemeWord] = {}
        for word in self.theme:
            words.setdefault(self.answer_of(word), word)
        return words

    @cached_property
    def answer_marks(self) -> Mapping[str, AnswerMarks]:
        """For each theme answer that has marks, those marks, by index into the answer."""
        return {
            answer: word.marks.into_answer(word.text, self.lettering)
            for answer, word in self.theme_by_answer.items()
            if word.marks
        }

    @cached_property
    def rebus_answers(self) -> Mapping[str, Sequence[str]]:
        """The theme answers that have a rebus, each as the texts of its squares."""
        marked = self.answer_marks.items()
        return {a: marks.squares(a, self.lettering) for a, marks in marked if marks.joined}

    def squares_of(self, answer: str) -> Sequence[str]:
        return self.rebus_answers.get(answer) or letters_of(answer, self.lettering)

    def marked(self, grid: Grid) -> Grid:
        """A grid with the theme's circles and shading on the theme's answers."""
        return with_answer_marks(grid, self.answer_marks)

    def clue_text(self, entry: Entry) -> str:
        clue = self.clues.get(entry.slot)
        return clue.text if clue else ""

    def enumeration(self, entry: Entry) -> str:
        """The answer's word lengths, such as "3,5", or failing those the lengths of its parts."""
        clue, word = self.clues.get(entry.slot), self.theme_by_answer.get(entry.answer)
        from_theme = enumeration_of(word.text, self.lettering) if word else ""
        from_theme = from_theme or (
            str(self.letter_count(entry.answer)) if word and entry.linked else ""
        )
        from_clue = clue.enumeration if clue and clue.fits(entry) else ""
        is_the_users = clue is not None and not clue.is_draft
        known = (from_clue or from_theme) if is_the_users else (from_theme or from_clue)
        return known or ",".join(str(self.letter_count(part.answer)) for part in entry.parts)

    def printed_enumeration(self, entry: Entry) -> str:
        """That of a British clue, which its text may end with. "See 25" has none."""
        text, typed = split_enumeration(self.clue_text(entry))
        return typed or ("" if is_redirection(text) else self.enumeration(entry))

    def printed_clue(self, entry: Entry) -> str:
        """The clue as a solver sees it: in a British puzzle, with its enumeration."""
        text = self.clue_text(entry)
        if (
            not self.style.is_cryptic
            or not text
            or split_enumeration(text)[1]
            or is_redirection(text)
        ):
            return text
        return f"{text} ({self.enumeration(entry)})"

    def with_grid(self, grid: Grid, keep_stale: bool = True) -> Puzzle:
        """Clues and theme marks follow their answers; links and cross-references, their entries.

        With `keep_stale`, as when typing, a user's clue whose answer changed stays in its slot
        to be warned about. Without, as after a generator, it waits among the spare clues.
        """
        grid = self.marked(with_links_mended(grid))
        clues, spare = carry_clues(
            {slot: self._renumbered(clue, grid) for slot, clue in self.clues.items()},
            tuple(self._renumbered(clue, grid) for clue in self.spare_clues),
            grid,
            keep_stale,
        )
        placed = {clue.text: clue for clue in reversed(list(self.clues.values()))}
        theme = tuple(self._renumbered_word(word, grid, placed) for word in self.theme)
        slots = {entry.slot for entry in grid.entries}
        minimums = {slot: score for slot, score in self.slot_min_scores.items() if slot in slots}
        moved = replace(
            self, grid=grid, theme=theme, clues=clues, spare_clues=spare, slot_min_scores=minimums
        )
        return moved._with_theme_clues({})

    def with_theme(self, theme: tuple[ThemeWord, ...]) -> Puzzle:
        """An answer in ink that leaves the theme keeps its marks, as the squares' own."""
        themed, grid = replace(self, theme=theme), self.grid
        gone = self.answer_marks.keys() - themed.theme_by_answer.keys()
        squares = [at for entry in grid.entries if entry.answer in gone for at in entry.slot.cells]
        if inked := [at for at in squares if not grid[at].pencilled]:
            grid = grid.with_cells(
                {at: grid[at]._replace(answer_marks=frozenset()) for at in inked}
            )
        return replace(themed, grid=themed.marked(grid))._with_theme_clues(self.theme_by_answer)

    def with_clue(self, entry: Entry, clue: Clue | None) -> Puzzle:
        """Set or clear an entry's clue. A theme word's own clue is kept in step."""
        clues = {slot: old for slot, old in self.clues.items() if slot != entry.slot}
        if clue is not None:
            clues[entry.slot] = clue
        own_text = clue.text if clue and not clue.is_draft else ""
        word = self.theme_by_answer.get(entry.answer)
        # Where two slots hold the word, only the one that has the theme's clue speaks for it.
        if word is None or word.clue not in ("", self.clue_text(entry)):
            return replace(self, clues=clues)
        theme = tuple(
            replace(old, clue=own_text) if self.answer_of(old) == entry.answer else old
            for old in self.theme
        )
        return replace(self, clues=clues, theme=theme)

    def _renumbered(self, clue: Clue, grid: Grid) -> Clue:
        return renumbered(clue, self.grid, grid, self.style.is_cryptic)

    def _renumbered_word(
        self, word: ThemeWord, grid: Grid, placed: Mapping[str, Clue]
    ) -> ThemeWord:
        if not word.clue:
            return word
        # Only the placed clue knows which numbers the setter marked.
        text = self._renumbered(placed.get(word.clue, Clue(word.clue, "")), grid).text
        return word if text == word.clue else replace(word, clue=text)

    def _with_theme_clues(self, before: Mapping[str, ThemeWord]) -> Puzzle:
        """Give placed theme words their clues, unless the user wrote another for that slot."""
        clues, spare = dict(self.clues), self.spare_clues
        for entry in self.grid.entries:
            word, old = self.theme_by_answer.get(entry.answer), clues.get(entry.slot)
            if word is None or not word.clue or (old and old.text == word.clue):
                continue
            earlier = before.get(entry.answer)
            if old and not old.is_draft and old.answer != entry.answer:
                spare += (old,)  # it was written for the answer that the theme word replaced
            elif old and not old.is_draft and not (earlier and earlier.clue == old.text):
                continue
            explanation = old.explanation if old and old.answer == entry.answer else ""
            clues[entry.slot] = Clue(word.clue, entry.answer, explanation=explanation)
        return replace(self, clues=clues, spare_clues=spare)
