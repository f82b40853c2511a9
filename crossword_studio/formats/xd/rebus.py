"""The Rebus header, which says what the signs in the grid stand for."""

import re
from collections import defaultdict

_RULE = re.compile(r"(?:^|[\s,;])(?<!\\,)([^\s,;]{1,20}?|[,;])=")
_OPTION_END = re.compile(r"(?<!\\)\|")
_ESCAPED = re.compile(r"\\([|,()\\])")
_SEGMENT = re.compile(r"\(([^()]*)\)|(.)")


def read_rebuses(header: str) -> dict[str, list[str]]:
    """What each sign may stand for: `1=O 1=A` and `1=O|A` both give it two readings.

    In `12=CA|DO`, several signs change together, and take a letter each.
    """
    _, *parts = _RULE.split(header)
    readings = defaultdict(list)
    for signs, text in zip(parts[::2], parts[1::2], strict=True):
        options = _OPTION_END.split(text.strip()) if text.strip("| ") else [text.strip()]
        for option in options:
            segments = ["".join(found) for found in _SEGMENT.findall(option)]
            for sign, segment in zip(signs, segments if signs[1:] else [option], strict=False):
                readings[sign].append(_ESCAPED.sub(r"\1", segment))
    return dict(readings)


def rebus_header(signs: dict[str, str]) -> str:
    """`signs` has the sign of each text."""
    escapes = str.maketrans({sign: "\\" + sign for sign in "|,\\"})
    return " ".join(f"{sign}={text.translate(escapes)}" for text, sign in signs.items())
