"""Which entry of a changed grid is which of the old one, and how links follow theirs."""

from crossword_studio.model.grid import Entry, Grid, Link, Slot


def successor(old: Entry, before: Grid, after: Grid) -> Entry | None:
    """The same entry in the changed grid: where its answer went, or else what holds its squares."""
    in_place = [e for e in after.entries if e.slot == old.slot]
    if in_place and in_place[0].answer == old.answer:
        return in_place[0]
    stayed = {(entry.slot, entry.answer) for entry in before.entries}
    for entry in after.entries if old.is_complete else ():
        if entry.answer == old.answer and (entry.slot, entry.answer) not in stayed:
            return entry
    return in_place[0] if in_place else _holding_most_of(old.slot, after)


def with_links_mended(grid: Grid) -> Grid:
    """A part that a block has shortened or lengthened stays linked. One that has gone leaves."""
    taken: set[Slot] = set()
    links = []
    for link in grid.links:
        found = (_holding_most_of(part, grid.unlinked) for part in link.parts)
        parts = tuple(dict.fromkeys(e.slot for e in found if e and e.slot not in taken))
        if len(parts) > 1:
            taken.update(parts)
            links.append(Link(parts, grid.is_pencilled(link)))
    return grid.with_links(links)


def _holding_most_of(slot: Slot, grid: Grid) -> Entry | None:
    entries = [grid.entry_at(at, slot.direction) for at in slot.cells]
    return next((e for e in entries if e and 2 * entries.count(e) > slot.length), None)
