"""A clue's line, as in "1, 5d Dark ~{casing}~ (5,5) BLACK + SHELL"."""

import html
import re

from crossword_studio.formats.links import names_in
from crossword_studio.formats.markup import Styled, from_html, to_html
from crossword_studio.formats.reading import ListedClue
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Direction
from crossword_studio.model.listing import ListedEntry

_NAME = r"(?:[1-9][0-9]{0,3}(?:(?:across|down|ac|dn|a|d)\b)?|[ad][1-9][0-9]{0,3}|\[[^\]]{0,20}\])"
_HEADING = re.compile(
    rf"(?:#\w+\s+)*+(?P<names>{_NAME}(?:\s*(?:,|&amp;|&|/|and)\s*{_NAME})*+)(?:\s*\.(?!\.))?\s*",
    re.I,
)
_LENGTHS = r"[0-9]{1,3}(?:[ ,\-.'’]{1,2}[0-9]{1,3}){0,60}\.?"
_IN_WORDS = r"[^()]{0,40}?(?:\?|\b(?:wo?r?ds?|le?t?te?rs?|abbr\w*|acr\w*)\b|[0-9][wl]\b)[^()]{0,9}"
_ENUMERATION = re.compile(
    rf"\(\s*(?:(?P<lengths>{_LENGTHS})|{_IN_WORDS})\s*\)(?P<hidden>\*)?", re.I
)
# Whatever Exolve might take for an enumeration.
_LIKE_AN_ENUMERATION = re.compile(r"\((?=[^()]*(?:[0-9?]|\b[wla]))", re.I)
_CLOSING_TAGS = re.compile(r"(?:\s*</\w+>)*+")
_DEFINITION = re.compile(r"~\{(?:\{[^{}]{0,99}\})?|\}~")
# Before an annotation there may be the answer in brackets, and blanks for a solver to write in.
_SOLUTION = re.compile(
    r"\s*(?:\[\s*\]|\[[^\[\]]{1,200}\](?:\s*\[\s*\])?)?\s*(?:_[\s_]*(?:\[[^\]]*\])?)?"
)
_EXETS_MARKS = re.compile(r"^\[DRAFT\]\s*(?:Set clue and clear draft marker\.\.\.)?")
_MOST_MARKS = 24
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"  # not characters, so no text has them


def read_clue(line: str, direction: Direction | None) -> ListedClue | None:
    """None for a line that is not a clue, such as a heading among them."""
    if not (heading := _HEADING.match(line)):
        return None
    label = re.sub(r"\b([ad])([0-9]+)", r"\2\1", html.unescape(heading["names"]), flags=re.I)
    names = names_in(label)
    source, enumeration, annotation = _parts(_EXETS_MARKS.sub("", line[heading.end() :]))
    clue = _with_definitions("" if source.strip() == "*" else source)  # * is a deleted clue
    return ListedClue(
        direction,
        names[0][0] if names else label.strip("[]"),
        Styled.of(clue),
        enumeration=enumeration,
        continued=tuple(names[1:]),
        explanation=from_html(_SOLUTION.sub("", annotation, count=1)).text,
        definitions=clue.definitions,
    )


def _parts(text: str) -> tuple[str, str, str]:
    """The clue, its lengths and its annotation. Brackets after an enumeration single it out."""
    found = list(_ENUMERATION.finditer(text))
    if not found:
        clue, marker, annotation = text.rpartition("[]")
        return (clue, "", annotation) if marker else (text, "", "")
    chosen = max(
        reversed(found),
        key=lambda each: (
            text[each.end() : each.end() + 9].lstrip().startswith("["),
            bool(each["lengths"]),
        ),
    )
    closing = _CLOSING_TAGS.match(text, chosen.end())
    annotation = text[closing.end() if closing else chosen.end() :]
    if lengths := chosen["lengths"]:
        plain = re.sub(r"[ ,.]+", ",", lengths.rstrip(".")).replace("’", "'")
        return text[: chosen.start()], plain, annotation
    return text[: chosen.start() if chosen["hidden"] else chosen.end()], "", annotation


def _with_definitions(source: str) -> Clue:
    plain = source.replace(_OPEN, "").replace(_CLOSE, "")
    marked = _DEFINITION.sub(lambda m: _CLOSE if m[0] == "}~" else _OPEN, plain, _MOST_MARKS)
    text, italics = from_html(_DEFINITION.sub("", marked))
    found = re.finditer(f"{_OPEN}[^{_OPEN}{_CLOSE}]*+{_CLOSE}", text)
    clue = Clue(text, "", italics=italics, definitions=tuple(each.span() for each in found))
    for mark in reversed(list(re.finditer(f"[{_OPEN}{_CLOSE}]", text))):
        clue = clue.with_replaced(*mark.span(), "")
    return clue


def clue_line(line: ListedEntry) -> str:
    later = () if line.is_continuation else line.entry.parts[1:]
    names = [str(line.part.number), *(f"{e.number}{e.slot.direction[0]}" for e in later)]
    pieces = [", ".join(names), _clue_source(line), line.enumeration and f"({line.enumeration})"]
    if explanation := escaped(to_html(Styled(line.explanation))):
        is_plain = line.enumeration and explanation[0] not in "[_*"
        pieces += ["" if is_plain else "[]", _without_enumerations(_without_brackets(explanation))]
    return " ".join(filter(None, pieces))


def _clue_source(line: ListedEntry) -> str:
    clue = Clue(line.text, "", italics=line.italics)
    for start, end in sorted(line.definitions, reverse=True):
        clue = clue.with_replaced(end, end, _CLOSE).with_replaced(start, start, _OPEN)
    source = _without_enumerations(_without_brackets(escaped(to_html(Styled.of(clue)))))
    # These would be read as more of the heading, as a deleted clue, or as a definition.
    source = re.sub(r"^(?:[,./*]|a(?=nd\s*[0-9]))|(?<=~)\{|\}(?=~)", _entity, source, flags=re.I)
    return source.replace(_OPEN, "~{").replace(_CLOSE, "}~")


def escaped(source: str) -> str:
    """HTML on one line, in which Exolve finds no comment and no section."""
    return re.sub(r"#|[\x00-\x1f\x85\u2028\u2029]|^e(?=xolve-)", _entity, source)


def _without_brackets(source: str) -> str:
    return re.sub(r"^[\[_]|\[(?=\s*\])", _entity, source)


def _without_enumerations(source: str) -> str:
    return _LIKE_AN_ENUMERATION.sub(_entity, source)


def _entity(found: re.Match[str]) -> str:
    return f"&#{ord(found[0])};"
