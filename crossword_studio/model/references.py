"""Cross-references in clues, such as "See 17-Across", and how they follow a changing grid."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from crossword_studio.model.clue import Clue
from crossword_studio.model.following import successor
from crossword_studio.model.grid import Direction, Entry, Grid
from crossword_studio.model.translations import TRANSLATIONS, labels_in

LOST = "?"  # stands for the number of an entry that has left the grid
_NUMBER = r"(?<![\w.$])(?:[0-9]{1,4}|\?(?=-|,? | *$))"
_MOST_IN_A_LIST = 12
_LIST = rf"(?:{_NUMBER}-?(?:,? (?:and|or|&) |, ?|/)){{0,{_MOST_IN_A_LIST}}}"
_REFERENCE = re.compile(
    rf"(?P<cue>\b(?:see|with) )?(?P<numbers>{_LIST}{_NUMBER})(?P<joint>[- ‑])"
    r"(?P<direction>across|down)\b",
    re.I,
)
# In a British puzzle these are plain too: "32 ac.", "4dn" and "23's", but not "the 20's".
_ABBREVIATED = re.compile(rf"(?P<number>{_NUMBER}|\?)[- ‑]?(?P<direction>acr?|dn)\b", re.I)
_POSSESSIVE = re.compile(r"(?<![\w.,$£'’-])(?<![Tt]he )([1-9][0-9]?)['’]s\b")
_HINT = re.compile(r"[0-9?][- ‑]?[AaDd'’]|^See ")
_BARE_REFERENCE = re.compile(r"See ([0-9]{1,4}|\?)")  # British, where the number is enough
_MARKED_NUMBER = re.compile(r"([0-9]{1,4}|\?)(?:([ad])\b)?", re.I)
_REDIRECTION = re.compile(
    r"see ([0-9]{1,4})(?:[- ‑]?(a|d|acr?|dn|across|down))?(?: ?[,/&] ?[0-9]{1,4} ?[a-z]{0,6})*\.?",
    re.I,
)
_ABBREVIATIONS = {Direction.ACROSS: "ac", Direction.DOWN: "dn"}


class Reference(NamedTuple):
    number: int | None  # None once its entry is lost
    direction: Direction | None
    number_span: tuple[int, int]
    direction_span: tuple[int, int]
    is_guess: bool = False  # "23's" is a reference only if there is such an entry


def references_in(clue: Clue, is_cryptic: bool = False) -> list[Reference]:
    """Those that are plain and those that the setter has marked, in the order of the text."""
    if not (clue.marked_references or _HINT.search(clue.text)):
        return []  # spares nearly every clue the slow search, at every keystroke
    found: dict[int, Reference] = {}
    for reference in (*_plain_references(clue.text, is_cryptic), *_marked_references(clue)):
        start = reference.number_span[0]
        if not any(first <= start < end for first, end in clue.plain_numbers):
            found.setdefault(start, reference)
    return [found[start] for start in sorted(found)]


def redirection(text: str) -> tuple[int, Direction | None] | None:
    """Where a clue that says only "See 4" or "See 4 down", in any language, sends the solver."""
    if found := _REDIRECTION.fullmatch(text := text.strip()):
        return int(found[1]), direction_named(found[2] or "")
    if number := re.search("[0-9]{1,4}", text):
        form, forms = text.replace(number[0], "{}").lower(), _translated_redirections()
        return (int(number[0]), forms[form]) if form in forms else None
    return None


@cache
def _translated_redirections() -> dict[str, Direction | None]:
    return {
        labels.see.format("{}" + ending).lower(): way
        for labels in map(labels_in, TRANSLATIONS)
        for ending, way in (
            ("", None),
            (f" {labels.across}", Direction.ACROSS),
            (f" {labels.down}", Direction.DOWN),
        )
    }


def is_redirection(text: str) -> bool:
    return redirection(text) is not None


def direction_named(word: str) -> Direction | None:
    """From "Across", "ac" or "d"."""
    return next((way for way in Direction if word[:1].lower() == way[0]), None)


def _plain_references(text: str, is_cryptic: bool) -> Iterator[Reference]:
    if bare := _BARE_REFERENCE.fullmatch(text):
        yield Reference(_number(bare[1]), None, bare.span(1), (len(text), len(text)))
    for found in _REFERENCE.finditer(text):
        # "3 down, 2 to go" is ordinary prose.
        is_prose = found["joint"] == " " and found["direction"] == "down" and not found["cue"]
        if is_prose and not is_cryptic:
            continue
        direction = Direction(found["direction"].casefold())
        for number in re.compile(_NUMBER).finditer(text, found.start("numbers"), found.end()):
            yield Reference(_number(number[0]), direction, number.span(), found.span("direction"))
    for found in _ABBREVIATED.finditer(text) if is_cryptic else ():
        way = direction_named(found["direction"])
        yield Reference(_number(found[1]), way, found.span(1), found.span("direction"))
    for found in _POSSESSIVE.finditer(text) if is_cryptic else ():
        yield Reference(int(found[1]), None, found.span(1), (found.end(1), found.end(1)), True)


def _marked_references(clue: Clue) -> Iterator[Reference]:
    for start, end in clue.marked_references:
        if (found := _MARKED_NUMBER.match(clue.text, start)) and found.end(1) <= end:
            letter = found.span(2) if found[2] else (found.end(1), found.end(1))
            yield Reference(
                _number(found[1]), direction_named(found[2] or ""), found.span(1), letter
            )


def _number(text: str) -> int | None:
    return None if text == LOST else int(text)


def target_of(reference: Reference, grid: Grid) -> Entry | None:
    """A straight entry, which may be one part of a linked answer."""
    for entry in grid.unlinked.entries:
        if entry.number == reference.number and reference.direction in (None, entry.slot.direction):
            return entry
    return None


def renumbered(clue: Clue, before: Grid, after: Grid, is_cryptic: bool = False) -> Clue:
    """The clue with its references pointing at the same entries in the changed grid.

    One whose entry has gone becomes "?-Across", not the number of some other entry, and is
    restored if the answer comes back.
    """
    references = references_in(clue, is_cryptic)
    if not references:
        return clue
    before, after = before.unlinked, after.unlinked
    remembered = iter(clue.lost_targets)
    targets: list[tuple[Reference, Entry | None]] = []
    lost = []
    for reference in references:
        if reference.number is None:
            answer = next(remembered, "")
            target = _holding(answer, reference.direction, after)
        elif old := target_of(reference, before):
            answer, target = old.answer, successor(old, before, after)
        else:
            continue  # it pointed nowhere already, which the clue checks report
        targets.append((reference, target))
        if target is None:
            lost.append(answer)
            clue = _recognisable_when_lost(clue, reference)
    for span, text in sorted(_rewrites(clue.text, references, targets), reverse=True):
        clue = clue.with_replaced(*span, text)
    return replace(clue, lost_targets=tuple(lost))


def _recognisable_when_lost(clue: Clue, reference: Reference) -> Clue:
    """Nothing but a mark would tell "?'s" from a question."""
    marked = sorted({*clue.marked_references, reference.number_span})
    return replace(clue, marked_references=tuple(marked)) if reference.is_guess else clue


def _rewrites(
    text: str, references: list[Reference], targets: list[tuple[Reference, Entry | None]]
) -> Iterator[tuple[tuple[int, int], str]]:
    directions = {ref: target.slot.direction for ref, target in targets if target}
    numbers = {ref: str(target.number) if target else LOST for ref, target in targets}
    for word_span in {reference.direction_span for reference in references}:
        listed = [ref for ref in references if ref.direction_span == word_span]
        wanted = [directions.get(ref, ref.direction) for ref in listed]
        word = text[slice(*word_span)]
        if word and wanted[-1] and wanted[-1] != listed[-1].direction:
            yield word_span, _written_like(word, wanted[-1])
        is_mixed = len(set(wanted)) > 1
        for reference, direction in zip(listed, wanted, strict=True):
            start, end = reference.number_span
            number = numbers.get(reference, text[start:end])
            if is_mixed and direction and reference is not listed[-1]:
                # "17- and 20-Across" has to become "17-Down and 20-Across".
                end += text[end] == "-"
                number += "-" + _written_like(word, direction)
            yield (start, end), number


def _written_like(model: str, direction: Direction) -> str:
    word = (
        direction if model.lower() in tuple(Direction) else _ABBREVIATIONS[direction][: len(model)]
    )
    return word.upper() if model.isupper() else word.title() if model.istitle() else word.lower()


def _holding(answer: str, direction: Direction | None, grid: Grid) -> Entry | None:
    entries = [entry for entry in grid.entries if entry.is_complete and entry.answer == answer]
    return min(entries, key=lambda entry: entry.slot.direction != direction, default=None)
