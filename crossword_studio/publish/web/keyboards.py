"""The keyboard that the page shows on a touch screen."""

from crossword_studio.model.languages import language_of
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import letters_of, to_answer
from crossword_studio.publish.rich_text import escaped

_DIGITS = "1234567890"
_QWERTZ = "QWERTZUIOP ASDFGHJKL YXCVBNM"
_BY_LANGUAGE = {
    "fr": "AZERTYUIOP QSDFGHJKLM WXCVBN",
    **dict.fromkeys(("de", "cs", "sk", "hu", "hr", "bs", "sl"), _QWERTZ),
    "fa": "ضصثقفغعهخحجچ شسیبلاتنمکگ ظطژزرذدپو",
}
_LAYOUTS = (
    "12345 67890",
    "QWERTYUIOP ASDFGHJKL ZXCVBNM",
    "ЙЦУКЕНГШЩЗХЪ ФЫВАПРОЛДЖЭ ЯЧСМИТЬБЮ",
    "ЙЦУКЕНГШЩЗХЇ ФІВАПРОЛДЖЄ ЯЧСМИТЬБЮ",
    "ΕΡΤΥΘΙΟΠ ΑΣΔΦΓΗΞΚΛ ΖΧΨΩΒΝΜ",
    "קראטופ שדגכעיחל זסבהנמצת",
    "ضصثقفغعهخحج شسيبلاتنمكط ذءؤرىةوزظدئ",
)
_MOST_EXTRA_KEYS = 18
_FEWEST_KEYS_ACROSS = 8
_WIDE_KEY = 1.5  # the width of those at the ends of the last row, in keys
_BACKSPACE = '<svg viewBox="0 0 24 24"><path d="M9 5h12v14H9l-6-7zM12 9l6 6M18 9l-6 6"/></svg>'


def key_rows(puzzle: Puzzle) -> list[list[str]]:
    """A familiar layout, under a row of any other letters that the puzzle needs.

    Where none comes near, as for Hindi or Korean, there are no rows: the device's keyboard serves.
    """
    lettering = puzzle.lettering
    texts = {cell.text for _, cell in puzzle.grid.items() if cell.text}
    used = {x for text in texts for x in letters_of(to_answer(text, lettering), lettering)}
    signs = {sign for text in texts if not to_answer(text, lettering) for sign in text}
    own = [_BY_LANGUAGE[puzzle.language]] if puzzle.language in _BY_LANGUAGE else []
    layout = max([*own, *_LAYOUTS], key=lambda keys: len(used.intersection(keys)))
    if 2 * len(used.intersection(layout)) <= len(used):
        return []
    # The whole of a set, so that the keys do not tell which of them the answers use.
    kept = language_of(puzzle.language).kept if "A" in layout else ""
    digits = _DIGITS if used.intersection(_DIGITS) else ""
    extra = [
        x for x in dict.fromkeys([*digits, *kept, *sorted(used | signs)]) if x not in set(layout)
    ]
    if len(extra) > _MOST_EXTRA_KEYS:
        return []
    rows = [list(row) for row in layout.split()]
    if len(rows[1]) + len(extra) <= len(rows[0]) + 1:
        return [rows[0], rows[1] + extra, *rows[2:]]
    half = len(extra) if len(extra) <= len(rows[0]) + 1 else (len(extra) + 1) // 2
    return [row for row in (extra[:half], extra[half:], *rows) if row]


def keyboard_html(rows: list[list[str]], erase: str, rebus: str) -> str:
    """`erase` and `rebus` name those keys. With no name there is no rebus key."""
    if not rows:
        return ""
    across = max(
        _FEWEST_KEYS_ACROSS, *map(len, rows), len(rows[-1]) + _WIDE_KEY * (2 if rebus else 1)
    )
    lines = ["".join(_key(escaped(key), escaped(key)) for key in row) for row in rows]
    first = _key("Insert", escaped(rebus), " class=wide") if rebus else "<i class=spacer></i>"
    last = _key("Backspace", _BACKSPACE, f' class=wide aria-label="{escaped(erase)}"')
    lines[-1] = first + lines[-1] + last
    return "\n".join(f'<div style="--keys:{across}">{line}</div>' for line in lines)


def _key(value: str, face: str, attributes: str = "") -> str:
    return f'<button tabindex=-1 value="{value}"{attributes}>{face}</button>'
