"""The common starting point of every score."""

# (the Collaborative Word List's lowest score, our starting score). Its 80 and 90 are mostly
# entries that someone has reviewed, its 50 a default, and the scores between bulk additions.
_OPINIONS = ((90, 64), (80, 62), (56, 54), (50, 52), (40, 42), (30, 36), (20, 24), (0, 10))
_UNLISTED = 36


def opinion(listed: int | None) -> float:
    if listed is None:
        return _UNLISTED
    return next(start for lowest, start in _OPINIONS if listed >= lowest)


def clamp(value: float, lowest: float, highest: float) -> float:
    return max(lowest, min(highest, value))
