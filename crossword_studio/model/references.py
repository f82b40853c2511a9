"""Cross-references in clues, such as "See 17-Across", and how they follow a changing grid."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Direction, Entry, Grid

LOST = "?"  # stands for the number of an entry that has left the grid
_NUMBER = r"(?<![\w.$])(?:[0-9]{1,4}|\?(?=-|,? | *$))"
_MOST_IN_A_LIST = 12
_LIST = rf"(?:{_NUMBER}-?(?:,? (?:and|or|&) |, ?|/)){{0,{_MOST_IN_A_LIST}}}"
_REFERENCE = re.compile(
    rf"(?P<cue>\b(?:see|with) )?(?P<numbers>{_LIST}{_NUMBER})(?P<joint>[- ‑])"
    r"(?P<direction>across|down)\b",
    re.I,
)
_HINT = re.compile(r"[0-9?][- ‑][AaDd]|^See ")
_BARE_REFERENCE = re.compile(r"See ([0-9]{1,4}|\?)")  # British, where the number is enough


class Reference(NamedTuple):
    number: int | None  # None once its entry is lost
    direction: Direction | None
    number_span: tuple[int, int]
    direction_span: tuple[int, int]


def references_in(text: str) -> Iterator[Reference]:
    if not _HINT.search(text):
        return  # spares nearly every clue the slow search, at every keystroke
    if bare := _BARE_REFERENCE.fullmatch(text):
        yield Reference(_number(bare[1]), None, bare.span(1), (len(text), len(text)))
    for found in _REFERENCE.finditer(text):
        # "3 down, 2 to go" is ordinary prose.
        if found["joint"] == " " and found["direction"] == "down" and not found["cue"]:
            continue
        direction = Direction(found["direction"].casefold())
        for number in re.compile(_NUMBER).finditer(text, found.start("numbers"), found.end()):
            yield Reference(_number(number[0]), direction, number.span(), found.span("direction"))


def _number(text: str) -> int | None:
    return None if text == LOST else int(text)


def target_of(reference: Reference, grid: Grid) -> Entry | None:
    for entry in grid.entries:
        if entry.number == reference.number and reference.direction in (None, entry.slot.direction):
            return entry
    return None


def renumbered(clue: Clue, before: Grid, after: Grid) -> Clue:
    """The clue with its references pointing at the same entries in the changed grid.

    One whose entry has gone becomes "?-Across", not the number of some other entry, and is
    restored if the answer comes back.
    """
    references = list(references_in(clue.text))
    if not references:
        return clue
    remembered = iter(clue.lost_targets)
    targets: list[tuple[Reference, Entry | None]] = []
    lost = []
    for reference in references:
        if reference.number is None:
            answer = next(remembered, "")
            target = _holding(answer, reference.direction, after)
        elif old := target_of(reference, before):
            answer, target = old.answer, _successor(old, before, after)
        else:
            continue  # it pointed nowhere already, which the clue checks report
        targets.append((reference, target))
        if target is None:
            lost.append(answer)
    for span, text in sorted(_rewrites(clue.text, references, targets), reverse=True):
        clue = clue.with_replaced(*span, text)
    return replace(clue, lost_targets=tuple(lost))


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
            yield word_span, _cased_like(word, wanted[-1])
        is_mixed = len(set(wanted)) > 1
        for reference, direction in zip(listed, wanted, strict=True):
            start, end = reference.number_span
            number = numbers.get(reference, text[start:end])
            if is_mixed and direction and reference is not listed[-1]:
                # "17- and 20-Across" has to become "17-Down and 20-Across".
                end += text[end] == "-"
                number += "-" + _cased_like(word, direction)
            yield (start, end), number


def _cased_like(model: str, word: str) -> str:
    return word.upper() if model.isupper() else word.title() if model.istitle() else word.lower()


def _successor(old: Entry, before: Grid, after: Grid) -> Entry | None:
    """The same entry in the changed grid: where its answer went, or else what holds its squares."""
    in_place = [e for e in after.entries if e.slot == old.slot]
    if in_place and in_place[0].answer == old.answer:
        return in_place[0]
    stayed = {(entry.slot, entry.answer) for entry in before.entries}
    for entry in after.entries if old.is_complete else ():
        if entry.answer == old.answer and (entry.slot, entry.answer) not in stayed:
            return entry
    if in_place:
        return in_place[0]
    squares = set(old.slot.cells)
    overlapping = (
        entry
        for entry in after.entries
        if entry.slot.direction is old.slot.direction
        and 2 * len(squares.intersection(entry.slot.cells)) > old.slot.length
    )
    return next(overlapping, None)


def _holding(answer: str, direction: Direction | None, grid: Grid) -> Entry | None:
    entries = [entry for entry in grid.entries if entry.is_complete and entry.answer == answer]
    return min(entries, key=lambda entry: entry.slot.direction != direction, default=None)
