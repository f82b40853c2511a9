"""Generate leaves the answers that the user has clued, unless told otherwise."""

from PySide6.QtWidgets import QPushButton

from crossword_studio import api
from crossword_studio.generate.method import Task
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.storage import notices
from crossword_studio.workflow import batch
from tests.ui.driving import PETS, load_freeform


def write_clues(studio, count):
    puzzle = studio.document.puzzle
    entries = [e for e in puzzle.grid.entries if e.answer not in puzzle.theme_by_answer][:count]
    for entry in entries:
        puzzle = puzzle.with_clue(entry, Clue(f"Mine for {entry.answer}", entry.answer))
    studio.document.edit("Clues", puzzle)
    return own_clues(studio)


def own_clues(studio):
    return {slot: clue for slot, clue in studio.document.puzzle.clues.items() if not clue.is_draft}


def blocks(grid):
    return {at for at, cell in grid.items() if not cell.is_white}


def test_a_reopened_puzzle_keeps_its_clued_answers_and_its_pattern(
    studio, designed, generate, tmp_path
):
    written = write_clues(studio, 4)
    api.save(studio.document.puzzle, tmp_path / "mine.ipuz")
    studio.document.load(api.load(tmp_path / "mine.ipuz"))
    generate(seed=2, first_only=True)
    grid, banner = studio.document.grid, studio.window.banner
    assert (own_clues(studio), blocks(grid)) == (written, blocks(designed))
    assert grid != designed
    assert grid.without_pencil() == Grid.blank(9, 9)
    assert banner.headline.text() == "The 4 answers that you have clued stay"

    generate(studio.window.action("Generate with a New Pattern").trigger)
    assert own_clues(studio) == written
    assert studio.document.grid.without_pencil() == Grid.blank(9, 9)

    [offer] = [
        b for b in banner.findChildren(QPushButton) if "Without" in b.text() and b.isVisible()
    ]
    generate(offer.click, classroom=True)  # with the same words, the same corners would be best
    assert "that you clued left the grid" in banner.headline.text()
    kept = {*own_clues(studio).values(), *studio.document.puzzle.spare_clues}
    assert kept == set(written.values())


def test_a_fully_clued_puzzle_does_not_change(studio, designed, generate):
    written = write_clues(studio, 100)
    generate(seed=2)
    assert (studio.document.grid, own_clues(studio)) == (designed, written)


def test_another_result_asks_before_it_takes_clued_answers_away(studio, designed, dialogue, settle):
    write_clues(studio, 100)
    thumbnails = studio.generation.thumbnails
    thumbnails.setCurrentRow(1)
    settle(studio)
    assert "that you have clued" in dialogue.shown[0]
    assert (studio.document.grid, thumbnails.currentRow()) == (designed, 0)
    dialogue.answers = ["Take It Anyway"]
    thumbnails.setCurrentRow(1)
    settle(studio)
    assert studio.document.grid == thumbnails.grids[1]


def test_a_clued_filler_stays_in_a_freeform_grid(studio, generate):
    load_freeform(studio, PETS[:2], side=7)
    generate(steps=300, options={"pad": True, "density": 50})
    written = write_clues(studio, 1)
    generate(seed=2)
    assert own_clues(studio) == written
    assert studio.document.grid.without_pencil() == Grid.blank(7, 7)


def test_a_batch_run_says_which_clued_answers_it_replaced(studio, designed):
    write_clues(studio, 100)
    notices.take()
    batch.generate(
        Task.DESIGN,
        studio.document.puzzle,
        api.Search(seed=5, seconds=600, steps=50_000, first=True, threads=1),
    )
    assert "have left the grid" in notices.take()[0]
