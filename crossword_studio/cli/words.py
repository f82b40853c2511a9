"""The `words` command: what the finder found, as JSON or as a table."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from typing import Any

from crossword_studio.cli.report import printable
from crossword_studio.cli.waiting import wait_for
from crossword_studio.finder.modes import MODES, WORDPLAY, Mode
from crossword_studio.finder.results import FoundWord
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.workflow.finding import WordChoices, find_sets, find_words
from crossword_studio.workflow.language_choice import with_language

_USUAL_LINES = 100


def find(arguments: Namespace) -> dict[str, Any] | str:
    """The JSON object, or the text."""
    mode = next(mode for mode in MODES.values() if vars(arguments)[mode.name] is not None)
    blank = Puzzle(Grid.blank(*arguments.size), kept_letters=arguments.keep_letters.upper())
    puzzle = with_language(blank, arguments.language)
    choices = {name: vars(arguments)[name] for name in WordChoices.__annotations__}
    text = vars(arguments)[mode.name]
    results = wait_for(lambda: find_words(puzzle, mode.name, text, **choices))
    if arguments.sets:
        sets = find_sets(results, puzzle, arguments.limit)
        if arguments.json:
            words = [[_fields(found) for found in one] for one in sets]
            return {
                "status": "done",
                "words": [word for one in words for word in one],
                "sets": words,
            }
        return (
            "\n\n".join("\n".join(_lines(one, mode, puzzle)) for one in sets)
            or "No lengths pair up."
        )
    if arguments.json:
        return {"status": "done", "words": list(map(_fields, results.first(arguments.limit)))}
    rows = list(results.first(arguments.limit or _USUAL_LINES))
    lines = list(_lines(rows, mode, puzzle))
    if arguments.limit is None and len(results) > len(rows):
        lines.append(f"These are the first {len(rows)} of {len(results):,}; --limit shows more.")
    related = f"Related topics: {'; '.join(results.related)}." * bool(results.related)
    return "\n".join(filter(None, (*(lines or ["No words match."]), results.remark, related)))


def _fields(found: FoundWord) -> dict[str, Any]:
    always = {
        "answer": found.answer,
        "text": found.text,
        "score": found.score,
        "written": found.written,
    }
    others = {
        "from": found.source,
        "kind": found.kind,
        "parts": found.parts,
        "note": found.note,
        "clue": found.clue,
    }
    return always | {name: value for name, value in others.items() if value}


def _lines(rows: Sequence[FoundWord], mode: Mode, puzzle: Puzzle) -> Iterator[str]:
    table = [
        (
            *(
                ()
                if mode is WORDPLAY
                else (found.written, f"{puzzle.letter_count(found.answer):>2}")
            ),
            f"{found.score:>3}",
            *([found.kind] if mode.kinds else []),
            found.clue or found.note,
        )
        for found in rows
    ]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for cells in table:
        yield printable("  ".join(map(str.ljust, cells, widths)).rstrip())
