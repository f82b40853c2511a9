"""British and barred designs: their patterns, ghost themes, ninas and pangrams."""

import re
from dataclasses import replace
from string import ascii_uppercase

import pytest

from crossword_studio.generate.events import Place, Rebar
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model import editing
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Cell, Direction, Slot
from crossword_studio.model.nina import with_nina
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import rule_problems
from crossword_studio.workflow.batch import Search, generate
from crossword_studio.workflow.generating import task_for
from tests import pattern_checker as patterns
from tests.checker import layout_faults, runs, square_runs
from tests.generate.design.test_default import Watcher

TREES = (
    "ALDER ASPEN BEECH BIRCH CEDAR CHESTNUT CYPRESS HAWTHORN HAZEL HOLLY HORNBEAM JUNIPER LARCH "
    "LAUREL MAPLE POPLAR ROWAN SPRUCE SYCAMORE WALNUT WILLOW"
)
BRIEFLY = Search(first=True, steps=150_000, threads=1)


def lattice_rows(outcome, puzzle, unlisted=()):
    rows = outcome.grid.to_strings()
    words = {run for run in runs(rows) if run in builtin_lexicon()}
    assert layout_faults(rows, {*words, *puzzle.theme_by_answer, *unlisted}) == []
    assert patterns.british_faults(rows) == []
    assert rule_problems(puzzle.with_grid(outcome.grid)) == []
    assert outcome.grid.without_pencil() == puzzle.grid
    return rows


def barred_words(grid, puzzle):
    rows, bars = grid.to_strings(), patterns.bars_of(grid)
    words = patterns.barred_words(rows, bars)
    assert patterns.barred_faults(rows, bars) == []
    assert all(word in builtin_lexicon() or word in puzzle.theme_by_answer for word in words)
    assert len(set(words)) == len(words)
    assert grid.without_pencil() == puzzle.grid.without_pencil()
    return words


@pytest.mark.parametrize("size", [(15, 15), (12, 12), (9, 13), (11, 14)])
def test_a_short_theme_goes_whole_into_a_lattice(themed, design, size):
    puzzle = themed("CLARINET BASSOON CELLO", size, style=Style.BRITISH)
    outcome = design(puzzle, steps=150_000)
    assert outcome.status is Status.DONE
    assert set(puzzle.theme_by_answer) <= set(runs(lattice_rows(outcome, puzzle)))


def test_a_long_theme_fills_the_grid_and_the_rest_is_named(themed, design):
    puzzle = themed(f"{TREES} OX", style=Style.BRITISH)
    outcome = design(puzzle)
    placed = set(runs(lattice_rows(outcome, puzzle))) & set(TREES.split())
    assert len(placed) >= 11
    assert set(outcome.unplaced) == set(puzzle.theme_by_answer) - placed
    assert "3 to 15" in outcome.unplaced["OX"]
    assert outcome.status is Status.PARTIAL


def test_musts_go_in_before_the_words_that_are_nice_to_have(themed, design):
    puzzle = themed(f"{TREES.replace(' ', '? ')}? QUINCE JACARANDA", style=Style.BRITISH)
    outcome = design(puzzle)
    assert {"QUINCE", "JACARANDA"} <= set(runs(lattice_rows(outcome, puzzle)))
    assert outcome.status is Status.DONE


def test_a_phrase_too_long_for_a_slot_is_linked_at_a_word_break(themed, design):
    theme = parse_theme("The Importance of Being Earnest\nSalome\nPneumonoultramicroscopic")
    puzzle = themed(style=Style.BRITISH).with_theme(theme)
    outcome = design(puzzle)
    [link] = outcome.grid.links
    parts = ["".join(outcome.grid[at].text for at in part.cells) for part in link.parts]
    assert re.fullmatch("THE ?IMPORTANCE ?OF ?BEING ?EARNEST", " ".join(parts))
    assert set(parts) <= set(runs(lattice_rows(outcome, puzzle, parts)))
    assert list(outcome.unplaced) == ["PNEUMONOULTRAMICROSCOPIC"]


def test_a_ghost_word_keeps_its_rebus(themed, design):
    puzzle = themed(size=(11, 11), style=Style.BRITISH).with_theme(parse_theme("shooting {star}s"))
    squares = [[cell.text or "#" for cell in row] for row in design(puzzle).grid.rows]
    assert [*"SHOOTING", "STAR", "S"] in square_runs(squares)


def test_a_nina_runs_round_an_unchecked_perimeter(themed, design):
    puzzle = with_nina(themed("CELLO", style=Style.BRITISH), "Many happy returns to you, Martha")
    rows = lattice_rows(design(puzzle), puzzle)
    left, *_, right = patterns.columns(rows)
    assert rows[0] + right + rows[-1][::-1] + left[::-1] == "".join(
        f"#{'#'.join(side)}#" for side in ("MANYHAP", "PYRETUR", "NSTOYOU", f"MARTHA{left[1]}")
    )


def test_beside_a_nina_a_phrase_is_split_to_the_lengths_that_are_left(themed, design):
    puzzle = with_nina(themed("HARPSICHORD", style=Style.BRITISH), "Bach")
    outcome = design(puzzle.with_theme((*puzzle.theme, *parse_theme("double bassoon"))))
    assert [[part.length for part in link.parts] for link in outcome.grid.links] == [[6, 7]]
    assert "3 to 10, or 15" in outcome.unplaced["HARPSICHORD"]


def test_a_pangram(themed, design):
    puzzle = themed("CLARINET", style=Style.BRITISH)
    outcome = design(puzzle, {"pangram": True})
    assert set(ascii_uppercase) <= set("".join(lattice_rows(outcome, puzzle)))
    assert outcome.status is Status.DONE


def test_a_pangram_that_cannot_be_is_reported(themed, design):
    outcome = design(themed(size=(5, 5), style=Style.BRITISH), {"pangram": True}, steps=20_000)
    missing = sorted(set(ascii_uppercase) - set("".join(outcome.grid.to_strings())))
    assert outcome.status is Status.PARTIAL
    assert outcome.problems[0].message.endswith(f"{', '.join(missing[:-1])} and {missing[-1]}")


def test_a_barred_grid_has_36_words_and_its_theme(themed, design):
    puzzle, watcher = themed("STILTON CHEDDAR CAMEMBERT", (12, 12), style=Style.BARRED), Watcher()
    words = barred_words(design(puzzle, monitor=watcher).grid, puzzle)
    assert 34 <= len(words) <= 36
    assert {"STILTON", "CHEDDAR", "CAMEMBERT"} <= set(words)
    assert {Rebar, Place} <= {type(event) for scene in watcher.scenes for event in scene.events}


@pytest.mark.parametrize("style", [Style.BRITISH, Style.AMERICAN])
def test_a_few_drawn_bars_are_completed_and_the_rest_can_be_designed_again(themed, style):
    cells = {(0, 6): Cell(bar_after=True), (4, 2): Cell(bar_below=True)}
    puzzle = themed(size=(12, 12), cells=cells, style=style)
    assert task_for(puzzle) is Task.DESIGN
    first = generate(Task.DESIGN, puzzle, BRIEFLY).puzzle
    barred_words(first.grid, puzzle)
    assert first.style is Style.BARRED
    assert task_for(first) is Task.DESIGN
    assert task_for(replace(first, grid=first.grid.inked())) is Task.FILL
    entry = first.grid.entries[3]
    assert task_for(first.with_clue(entry, Clue("Mine", entry.answer))) is Task.FILL


def test_a_placed_word_keeps_its_bars(themed, design):
    puzzle, slot = themed(size=(12, 12), style=Style.BARRED), Slot(2, 3, Direction.ACROSS, 7)
    grid = editing.place_word(puzzle.grid, slot, "XIMENES", puzzle.symmetry, barred=True)
    puzzle = replace(puzzle, grid=grid).with_theme(parse_theme("Ximenes"))
    found = design(puzzle).grid
    barred_words(found, puzzle)
    assert found.entry_at((2, 3), Direction.ACROSS).slot == slot


def test_a_bar_that_symmetry_puts_inside_a_word_is_pointed_out(themed, design):
    puzzle = themed(size=(12, 12), cells={(11, 8): Cell(bar_after=True)}, style=Style.BARRED)
    slot = Slot(0, 0, Direction.ACROSS, 6)
    grid = editing.place_word(puzzle.grid, slot, "AZALEA", puzzle.symmetry, barred=True)
    outcome = design(replace(puzzle, grid=grid))
    assert outcome.status is Status.IMPOSSIBLE
    assert "a bar inside a word" in outcome.problems[0].message
