"""XML read safely, with namespaces dropped: writers of one format use several."""

import html.entities
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from crossword_studio.errors import InputError
from crossword_studio.formats import limits
from crossword_studio.formats.reading import brief

_NAMED_ENTITY = re.compile(r"&(?!amp;|lt;|gt;|quot;|apos;)([A-Za-z]\w{1,10});")


class _Builder(TreeBuilder):
    _depth = 0

    def start(self, tag: str, attrs: dict[str, str]) -> Element:  # type: ignore[override]
        self._depth += 1
        limits.check_depth(self._depth)
        return super().start(tag.rpartition("}")[2], attrs)

    def end(self, tag: str) -> Element:  # type: ignore[override]
        self._depth -= 1
        return super().end(tag.rpartition("}")[2])


def parse_xml(text: str) -> Element:
    limits.check_signs(text, "<=&")
    if "<!ATTLIST" in text:  # default attributes multiply just as entities do
        raise InputError("its XML declares default attributes, which are refused as unsafe")
    parser = DefusedXMLParser(target=_Builder())
    try:
        parser.feed(_NAMED_ENTITY.sub(_as_number, text.lstrip()))
        return parser.close()
    except DefusedXmlException:
        raise InputError("its XML declares entities, which are refused as unsafe") from None
    except ParseError as error:
        line = error.position[0] + text[: len(text) - len(text.lstrip())].count("\n")
        raise InputError(f"line {line}: damaged XML: {str(error).partition(':')[0]}") from None


def _as_number(entity: re.Match[str]) -> str:
    """HTML's names, such as &nbsp;, are common in puzzles though XML does not have them."""
    code = html.entities.name2codepoint.get(entity[1])
    return f"&#{code};" if code else entity[0]


def whole_number(element: Element, attribute: str) -> int:
    value = element.get(attribute, "")
    if not re.fullmatch(r"\s*\d{1,9}\s*", value):
        raise InputError(f"<{element.tag}> has {attribute}=“{brief(value)}”, not a whole number")
    return int(value)


def runs_of(element: Element, italic_tags: frozenset[str]) -> Iterator[tuple[str, bool]]:
    """The pieces of an element's text, and whether each is italic."""
    yield element.text or "", False
    for child in element:
        if child.tag == "br":
            yield "\n", False
        for text, is_italic in runs_of(child, italic_tags):
            yield text, is_italic or child.tag in italic_tags
        yield child.tail or "", False
