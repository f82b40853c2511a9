"""Puts the playable page together."""

import json
import math
from collections.abc import Iterator, Mapping
from string import Template

from crossword_studio.errors import InputError
from crossword_studio.model.labels import byline, labels_for, language_for
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.spelt_answers import bank_words
from crossword_studio.model.worksheet import SolutionBox, solution_boxes
from crossword_studio.publish.clue_text import clue_lists
from crossword_studio.publish.rich_text import as_html, clue_phrases, escaped, paragraphs_of
from crossword_studio.publish.web.board import PageBoard
from crossword_studio.publish.web.data import offers_rebus, page_data
from crossword_studio.publish.web.keyboards import key_rows, keyboard_html
from crossword_studio.render.options import PrintOptions
from crossword_studio.storage.paths import shipped

_FOLDER = shipped("resources") / "web"
_STYLES = ("page.css", "playing.css")
_SCRIPTS = ("game.js", "progress.js", "view.js", "typing.js", "popups.js", "page.js")
_ENGLISH = "en"
# The sizes of print in page.css: the characters in a line, and the lines that fit under the grid.
_PRINT_SIZES = {"short": (46, 30), "medium": (32, 72), "daily": (27, 132)}


def web_page(puzzle: Puzzle, options: PrintOptions, with_answers: bool = True) -> bytes:
    """Of the options, the word bank and the blank blocks apply."""
    if not puzzle.grid.entries:
        raise InputError("the grid has no entries to solve")
    language = language_for(puzzle)
    translated = {path.stem for path in (_FOLDER / "words").iterdir()}
    tools_language = language if language in translated else _ENGLISH
    words = json.loads(_resource(f"words/{tools_language}.json"))
    board = PageBoard(puzzle, options.blank_blocks)
    rebus = words["rebus"] if offers_rebus(puzzle) else ""
    page = Template(_resource("page.html")).substitute(
        {f"_{name}": escaped(text) for name, text in words.items()},
        language=escaped(language),
        tools_language=tools_language,
        direction="rtl" if puzzle.right_to_left else "ltr",
        title=escaped(puzzle.title.strip() or words["crossword"]),
        byline=escaped(byline(puzzle)),
        copyright=escaped(puzzle.copyright.strip()),
        intro=_notes(puzzle) + (_word_bank(puzzle) if options.word_bank else ""),
        print_size=_print_size(puzzle),
        rows=board.grid.height,
        columns=board.grid.width,
        grid=board.squares_html(),
        lines=board.lines_svg(),
        solution_word=_solution_word(puzzle, board),
        clues="\n".join(_clues(puzzle, words)),
        keyboard=keyboard_html(key_rows(puzzle), words["erase"], rebus),
        data=page_data(puzzle, board, with_answers, words),
        style="".join(map(_resource, _STYLES)),
        script="\n".join(map(_resource, _SCRIPTS)),
    )
    return page.encode()


def _resource(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


def _print_size(puzzle: Puzzle) -> str:
    lengths = [len(line.printed) + 1 for line in listed_entries(puzzle)]
    for name, (characters, lines) in _PRINT_SIZES.items():
        if sum(math.ceil(length / characters) for length in lengths) <= lines:
            return name
    return "long"


def _notes(puzzle: Puzzle) -> str:
    return "".join(f"<p dir=auto>{escaped(text)}</p>" for text in paragraphs_of(puzzle.notes))


def _word_bank(puzzle: Puzzle) -> str:
    items = "".join(f"<li dir=auto>{escaped(word)}</li>" for word in bank_words(puzzle))
    heading = escaped(labels_for(puzzle).word_bank)
    return items and f'<section id="bank"><h2>{heading}</h2><ul>{items}</ul></section>'


def _solution_word(puzzle: Puzzle, board: PageBoard) -> str:
    def box(letter: SolutionBox) -> str:
        if letter.square is None:
            return f"<div class=box><span>{escaped(letter.text)}</span></div>"
        index = board.index[letter.square]
        return f"<div class=box data-square={index}><i>{letter.number}</i><span></span></div>"

    words = "".join(f"<div class=word>{''.join(map(box, x))}</div>" for x in solution_boxes(puzzle))
    heading = escaped(labels_for(puzzle).solution_word)
    return words and f'<section id="solution"><h2>{heading}</h2>{words}</section>'


def _clues(puzzle: Puzzle, words: Mapping[str, str]) -> Iterator[str]:
    order = {entry: index for index, entry in enumerate(puzzle.grid.entries)}
    for heading, lines in clue_lists(puzzle).items():
        yield f"<section><h2>{escaped(heading)}</h2><ol>"
        for line in lines:
            text = as_html(clue_phrases(line)) if line.text.strip() else ""
            text = text or f"<em class=missing>{escaped(words['no_clue'])}</em>"
            yield (
                f"<li data-entry={order[line.entry]} data-offset={_offset(line)}>"
                f"<div><b>{escaped(line.heading)}</b> <span dir=auto>{text}</span></div></li>"
            )
        yield "</ol></section>"


def _offset(line: ListedEntry) -> int:
    """How far into its answer a part of a linked entry starts."""
    parts = line.entry.slot.parts
    return sum(part.length for part in parts[: parts.index(line.part.slot)])
