"""The lists of clues alone, as text for the clipboard."""

from crossword_studio.model.grid import Direction
from crossword_studio.model.labels import labels_for
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.publish.rich_text import as_html, clean, clue_phrases, escaped


def clue_lists(puzzle: Puzzle) -> dict[str, list[ListedEntry]]:
    """Each list that has any entries, by its heading."""
    labels = labels_for(puzzle)
    headings = {Direction.ACROSS: labels.across, Direction.DOWN: labels.down}
    return {name: lines for way, name in headings.items() if (lines := listed_entries(puzzle, way))}


def clues_as_text(puzzle: Puzzle) -> str:
    return "\n".join(
        "".join([f"{heading}\n", *(f"{x.heading}\t{clean(x.printed)}\n" for x in lines)])
        for heading, lines in clue_lists(puzzle).items()
    )


def clues_as_html(puzzle: Puzzle) -> str:
    """For programs that take bold and italics. It names no font, so it takes the document's."""
    start = '<p dir="rtl"' if puzzle.right_to_left else "<p"
    paragraphs = ['<meta charset="utf-8">']
    for heading, lines in clue_lists(puzzle).items():
        paragraphs.append(f'{start} style="margin: 1em 0 0"><b>{escaped(heading)}</b></p>')
        paragraphs += (
            f'{start} style="margin: 0"><b>{x.heading}</b>&nbsp; {as_html(clue_phrases(x))}</p>'
            for x in lines
        )
    return "\n".join(paragraphs)
