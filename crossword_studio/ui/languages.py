"""Suggests the puzzle's language from its words, and asks for it in a list."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QComboBox

from crossword_studio.clues.draft import capitalised
from crossword_studio.model.languages import ENGLISH, LANGUAGES, OTHER, Language, language_of
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.model.text import Lettering, to_answer
from crossword_studio.ui.context import Context
from crossword_studio.workflow.language_choice import (
    folded_words,
    suggested_languages,
    with_language,
)

_MOST_SUGGESTED = 3


def language_box(chosen: str) -> QComboBox:
    """Each item's data is a code."""
    box = QComboBox(maxVisibleItems=16)
    box.addItem("Not chosen", "")
    named = sorted(LANGUAGES.values(), key=lambda each: (each is OTHER, each.name))
    for language in named:
        box.addItem(language.name, language.code)
    box.setCurrentIndex(box.findData(chosen and language_of(chosen).code))
    return box


def conventions(language: Language) -> str:
    """What choosing it does, in a sentence or two."""
    lettering = Lettering(language.code)
    changes = [f"{' '.join(language.kept)} stay as they are"] if language.kept[1:] else []
    changes += [f"{language.kept} stays as it is"] if len(language.kept) == 1 else []
    if spelt := [f"{x} as {to_answer(x, lettering)}" for x in language.spellings][:3]:
        changes.append(f"the grid has {joined(spelt)}")
    if language.digraphs:
        changes.append(f"{joined(language.digraphs, 'or')} fills one square")
    letters = "; ".join(changes)
    letters = letters and f"{capitalised(letters)}. "
    if language is ENGLISH:
        return "Headings and draft clues are in English."
    headings = "Headings stay English" if language is OTHER else f"Headings are in {language.name}"
    return f"{letters}{headings}, and there are no English drafts or advice."


def suggest_language(
    context: Context, words: Sequence[ThemeWord], chosen: Callable[[], object]
) -> None:
    """After `words` were added to a puzzle that has no language. Choosing one calls `chosen`."""
    puzzle, banner = context.document.puzzle, context.window.banner
    if puzzle.language:
        return
    likely = suggested_languages([*puzzle.theme, *words])[:_MOST_SUGGESTED]
    folded = folded_words(puzzle, [*puzzle.theme, *words])
    if not (likely or folded):
        return

    def choose(language: Language) -> None:
        context.document.commit_pending()
        context.document.edit("Language", with_language(context.document.puzzle, language.code))
        banner.dismiss()
        chosen()
        context.messages.notify(f"The puzzle is in {language.name}. {conventions(language)}")

    def choose_another() -> None:
        context.window.action("Puzzle Details").trigger()
        if context.document.puzzle.language:
            banner.dismiss()
            chosen()

    names = joined([language.name for language in likely], "or")
    banner.post(
        f"Are these words {names}?" if likely else "Which language are these words in?",
        f"{folded} The language sets how answers are spelt, and the printed headings.".lstrip(),
    )
    for language in (*likely, ENGLISH):
        banner.offer(language.name, partial(choose, language))
    banner.offer("Another…", choose_another)
