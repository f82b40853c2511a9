"""Stand-ins for the squares that a grid of one sign a square cannot spell out."""

from itertools import chain

from crossword_studio.model.grid import Grid

_USUAL = "1234567890@$%&+?"
_SYMBOLS = range(0x2776, 0x2C00)  # from ❶ on: none is a letter, so none has a case


def rebus_signs(grid: Grid, reserved: str) -> dict[str, str]:
    """A sign for each rebus, and for each letter that the format would take for something else."""
    texts = dict.fromkeys(cell.text for _, cell in grid.items() if cell.is_white and cell.text)
    free = (sign for sign in chain(_USUAL, map(chr, _SYMBOLS)) if sign not in texts)
    needy = (text for text in texts if len(text) > 1 or text in reserved or text.islower())
    return dict(zip(needy, free, strict=False))
