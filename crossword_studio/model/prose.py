"""Lists in the messages that users read."""

from collections.abc import Sequence


def joined(items: Sequence[str], word: str = "and", most: int | None = None) -> str:
    """As in "A, B and C". Past the `most` items to name, as in "A, B and 3 more"."""
    if most is not None and len(items) > most:
        items = [*items[:most], f"{len(items) - most:,} more"]
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)
