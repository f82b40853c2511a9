"""The sizes that a layout may take, from small to large."""

from crossword_studio.model.grid import MAX_SIDE, MIN_NEW_SIDE

Size = tuple[int, int]  # height, width

# Height over width. Portrait and landscape fill the printable area of Letter and A4; "half-page"
# leaves the lower half of an upright sheet for the clues.
ASPECTS = {"auto": 1.0, "square": 1.0, "portrait": 4 / 3, "landscape": 3 / 4, "half-page": 2 / 3}


def growing_sizes(aspect: str, at_least: Size = (MIN_NEW_SIDE, MIN_NEW_SIDE)) -> list[Size]:
    """Each size holds the one before, and its longer side is one more."""
    ratio = ASPECTS[aspect]
    sizes = (
        (round(side * min(1, ratio)), round(side / max(1, ratio)))
        for side in range(MIN_NEW_SIDE, MAX_SIDE + 1)
    )
    fitted = ((max(height, at_least[0]), max(width, at_least[1])) for height, width in sizes)
    return list(dict.fromkeys(fitted))
