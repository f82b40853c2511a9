"""How much of a file is read. Each limit is checked before the work that it bounds."""

from crossword_studio.errors import InputError

MAX_BYTES = 20 * 2**20
MAX_DEPTH = 64
MAX_PARTS = 600_000  # values, tags, attributes and the like: each costs memory once parsed
MAX_LINES = 100_000
MAX_REBUS = 60  # a file spells a rebus once, and may then put it in every square


def check_bytes(count: int, what: str = "the file") -> None:
    if count > MAX_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_BYTES // 2**20} MB")


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"its contents are nested more than {MAX_DEPTH} deep")


def check_rebus(text: str) -> None:
    if len(text) > MAX_REBUS:
        raise InputError(f"a square holds more than the limit of {MAX_REBUS} letters")


def check_signs(text: str, signs: str) -> None:
    """Count a text's parts before parsing it, by the signs that open or divide them."""
    check_parts(sum(map(text.count, signs)))


def check_parts(count: int) -> None:
    if count > MAX_PARTS:
        raise InputError(f"it has more than the limit of {MAX_PARTS:,} parts")


def numbered_lines(text: str) -> list[tuple[int, str]]:
    if text.count("\n") > MAX_LINES:
        raise InputError(f"it has more than the limit of {MAX_LINES:,} lines")
    return list(enumerate(text.split("\n"), 1))
