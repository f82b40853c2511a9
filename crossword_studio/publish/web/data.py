"""What the page's script needs to know of a puzzle."""

import base64
import hashlib
import json
import unicodedata
from collections.abc import Iterator, Mapping
from itertools import chain, cycle

from crossword_studio.model.grid import Direction, Entry
from crossword_studio.model.languages import language_of, script_of
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.references import references_in, target_of
from crossword_studio.model.text import LINKERS, is_mark, letters_of, to_answer
from crossword_studio.publish.rich_text import as_html, clean, clue_phrases, escaped
from crossword_studio.publish.web.board import PageBoard

# The alphabets in which what is typed may not be what is written: Latin to Arabic, and kana.
_FOLDED_POINTS = (range(0x41, 0x700), range(0x1E00, 0x2000), range(0x3041, 0x3100))
# `clusters_of`, for a browser. Thai and Lao each have a vowel that joins like a mark.
_CLUSTER = rf"\P{{M}}(?:[{LINKERS}]+(?=\p{{L}})[\u0900-\u1aaf]|[\p{{M}}\u200d\u0e33\u0eb3])*"


def page_data(
    puzzle: Puzzle, board: PageBoard, with_answers: bool, words: Mapping[str, str]
) -> str:
    """JSON that is safe inside a script element."""
    cells = {board.index[at]: cell for at, cell in puzzle.grid.items() if cell.is_white}
    answers = [""] * (board.grid.height * board.grid.width)
    for index, cell in cells.items() if with_answers else ():
        answers[index] = clean(cell.text)
    solution = {"answers": answers, "explained": _explained(puzzle) if with_answers else {}}
    public = {
        "rows": board.grid.height,
        "columns": board.grid.width,
        "entries": list(_entries(puzzle, board)),
        "givens": {index: clean(cell.text) for index, cell in cells.items() if cell.is_hint},
    }
    # Progress is kept under this name, so each version of a puzzle starts afresh.
    clues = [line.printed for line in listed_entries(puzzle)]
    name = hashlib.sha256(json.dumps([public, answers, clues]).encode()).hexdigest()[:32]
    data = {
        "id": name,
        **public,
        "solution": scrambled(solution, name),
        "alphabet": _alphabet(puzzle),
        "offersRebus": offers_rebus(puzzle),
        "words": words,
    }
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")


def scrambled(value: object, key: str) -> str:
    """This stops a glance at the source, and nothing more: the key is beside it."""
    plain = json.dumps(value, separators=(",", ":")).encode()
    return base64.b64encode(bytes(a ^ b for a, b in zip(plain, cycle(key.encode())))).decode()


def offers_rebus(puzzle: Puzzle) -> bool:
    """Always in an American puzzle, where the button must not tell whether there is one."""
    return puzzle.style is Style.AMERICAN or any(
        len(letters_of(cell.text, puzzle.lettering)) > 1 for _, cell in puzzle.grid.items()
    )


def _entries(puzzle: Puzzle, board: PageBoard) -> Iterator[dict[str, object]]:
    """Those of the grid in their order, then one for each square that is in none."""
    grid = puzzle.grid
    order = {entry: index for index, entry in enumerate(grid.entries)}
    for entry in grid.entries:
        parts = [
            (board.index[part.row, part.col], part.length, int(part.direction is Direction.DOWN))
            for part in entry.slot.parts
        ]
        yield {"parts": parts, "references": [order[x] for x in _referenced(puzzle, entry)]}
    for at, index in board.index.items():
        if not any(grid.entry_at(at, way) for way in Direction):
            yield {"parts": [(index, 1, 0)], "references": []}


def _referenced(puzzle: Puzzle, entry: Entry) -> list[Entry]:
    clue = puzzle.clues.get(entry.slot)
    references = references_in(clue, puzzle.style.is_cryptic) if clue else []
    targets = (target_of(reference, puzzle.grid) for reference in references)
    return [puzzle.grid.entry_in(target.slot) for target in targets if target]


def _explained(puzzle: Puzzle) -> dict[int, str]:
    """By entry, the HTML of its clue with the definition underlined and the explanation after."""
    order = {entry: index for index, entry in enumerate(puzzle.grid.entries)}
    return {
        order[line.entry]: as_html(clue_phrases(line, shows_definitions=True))
        + (line.explanation and f"<small dir=auto>{escaped(line.explanation)}</small>")
        for line in listed_entries(puzzle)
        if line.explanation or line.definitions
    }


def _alphabet(puzzle: Puzzle) -> dict[str, object]:
    """`to_answer` and `letters_of` as tables, so that the script has no spelling of its own."""
    lettering = puzzle.lettering
    texts = {clean(cell.text) for _, cell in puzzle.grid.items()}
    scripts = {*map(script_of, texts), language_of(puzzle.language).script, "COMBINING"}
    spellings: dict[str, str] = {}
    for sign in map(chr, chain(*_FOLDED_POINTS)):
        is_ours = unicodedata.name(sign, "?").partition(" ")[0] in scripts
        if is_ours and (spelling := to_answer(sign, lettering)) != sign.upper():
            spellings[spelling] = spellings.get(spelling, "") + sign
    signs = {sign for text in texts for sign in text if not (sign.isalnum() or is_mark(sign))}
    return {
        "spellings": spellings,
        "signs": sorted(signs),
        "letterPattern": "|".join([*lettering.digraphs, _CLUSTER]),
    }
