"""Giving a puzzle its language, and what the user should know while it has none."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.clues.drafting import NO_VARIETY, Variety, draft_again
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.languages import Language, language_code, likely_languages
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.model.text import Lettering, accented_letters, letters_of, to_answer

_NAMED_WORDS = 3


def with_language(puzzle: Puzzle, language: str | None, variety: Variety = NO_VARIETY) -> Puzzle:
    """None leaves the puzzle's own. English drafts go when it is no longer in English."""
    if language is None:
        return puzzle
    changed = replace(puzzle, language=language and language_code(language))
    loses_english = puzzle.is_english and not changed.is_english
    return draft_again(changed, variety) if loses_english and puzzle.clues else changed


def suggested_languages(words: Sequence[ThemeWord]) -> list[Language]:
    return likely_languages([word.text for word in words], [word.clue for word in words])


def folded_words(puzzle: Puzzle, words: Sequence[ThemeWord]) -> str:
    """A sentence on the words that lose their accents, if any do."""
    folded = {
        f"{word.text} as {puzzle.answer_of(word)}": None
        for word in words
        if accented_letters(word.text, puzzle.lettering)
    }
    return f"Accents are dropped: {joined(list(folded), most=_NAMED_WORDS)}." if folded else ""


def lettering_warning(puzzle: Puzzle) -> str:
    """For the command line: how a language would change the theme's answers, if it has none."""
    if puzzle.language or not puzzle.theme:
        return ""
    folded = folded_words(puzzle, puzzle.theme)
    for language in suggested_languages(puzzle.theme)[:1]:
        if change := _first_change(puzzle, Lettering(language.code, puzzle.kept_letters)):
            advice = f"If the words are {language.name}, --language {language.code} {change}."
            return f"{folded} {advice}".lstrip()
    return (
        folded and f"{folded} --language says what the words are in, and --keep-letters keeps any."
    )


def has_english_fill(puzzle: Puzzle, lexicon: Lexicon) -> bool:
    """Whether a puzzle in another language has generated words from the built-in list."""
    if puzzle.is_english:
        return False
    pencilled = (
        entry.answer
        for entry in puzzle.grid.entries
        if entry.answer not in puzzle.theme_by_answer
        and any(puzzle.grid[at].pencilled for at in entry.slot.cells)
    )
    ids = [each for each in map(lexicon.find, pencilled) if each is not None]
    return not (lexicon.words.flags[ids] & WordFlag.OWN.value).all()


def _first_change(puzzle: Puzzle, lettering: Lettering) -> str:
    for word in puzzle.theme:
        answer = to_answer(word.text, lettering)
        if answer != puzzle.answer_of(word):
            return f"enters {word.text} as {answer}"
        if pair := next((x for x in letters_of(answer, lettering) if x in lettering.digraphs), ""):
            return f"puts {pair} in one square"
    return ""
