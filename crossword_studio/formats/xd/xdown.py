"""The markup in clues and headers, such as {/italic/}, which the specification calls xdown."""

import re

from crossword_studio.formats.markup import Styled, one_line

_LITERAL_OPENS, _LITERAL_CLOSES = "{\\", "\\}"
_EMPHASIS = re.compile(r"\{[/*_~^=-]|[/*_~^=-]\}")
_LINK_OR_COLOUR = re.compile(r"\{([@#])([^|{}]*)(?:\|[^{}]*)?\1\}")
_MEDIA = re.compile(r"\{([!%])([^{}]*)\1\}")
_ATTRIBUTE = re.compile(r"\s*(?:src|ref|type|display|width|height)\s*:")
_NEEDS_A_LITERAL = re.compile(r"\{(?![\w\s])|\{(?=_)|(?<![^/*_~^=@#!%\\-])\}|(?<!\S)~(?!\S)")
# While markup is read, Unicode's noncharacters stand in for signs that must not be taken for it.
_STAND_INS = {"{": "\ufdd0", "}": "\ufdd1", "|": "\ufdd2"}
_HIDE = str.maketrans(_STAND_INS)
_SHOW = str.maketrans({stand_in: sign for sign, stand_in in _STAND_INS.items()})


def from_xdown(source: str) -> Styled:
    source = _with_literals_hidden(source)
    # A sign is markup only if its partner is there too.
    paired = {sign for sign in "/*_~^=-" if "{" + sign in source and sign + "}" in source}
    # Italics are marked by stand-ins too, since they may lie inside a link.
    italics = {"{/": "\ufdd3", "/}": "\ufdd4"}
    source = _EMPHASIS.sub(
        lambda mark: italics.get(mark[0], "") if mark[0].strip("{}") in paired else mark[0], source
    )
    source = _MEDIA.sub(_stand_in_for_media, source)
    source = _LINK_OR_COLOUR.sub(lambda span: span[2].strip(), source)
    first, *rest = re.split("([\ufdd3\ufdd4])", source.translate(_SHOW))
    runs = zip(rest[1::2], (mark == italics["{/"] for mark in rest[::2]), strict=True)
    return Styled.from_runs([(first, False), *runs])


def has_media(source: str) -> bool:
    return bool(_MEDIA.search(_with_literals_hidden(source)))


def to_xdown(styled: Styled) -> str:
    def escape(text: str) -> str:
        return _NEEDS_A_LITERAL.sub(
            lambda sign: _LITERAL_OPENS + sign[0] + _LITERAL_CLOSES, one_line(text)
        )

    return styled.marked_up("{/", "/}", escape)


def _with_literals_hidden(source: str) -> str:
    """An empty literal is a line break."""
    parts, done = [], 0
    while (start := source.find(_LITERAL_OPENS, done)) >= 0:
        end = source.find(_LITERAL_CLOSES, start + 2)
        if end < 0:
            break
        parts += [source[done:start], source[start + 2 : end].translate(_HIDE) or "\n"]
        done = end + 2
    return "".join(parts) + source[done:]


def _stand_in_for_media(span: re.Match[str]) -> str:
    """Its description, which comes first in version 4, but after the address for Puzzmo."""
    first, second = f"{span[2]}|".split("|")[:2]
    description = first if span[1] == "%" or _ATTRIBUTE.match(second) else second
    return description.strip(" ]") or ("[picture]" if span[1] == "!" else "[clip]")
