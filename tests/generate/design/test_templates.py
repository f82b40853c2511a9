import shutil
from pathlib import Path

import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.design import templates
from crossword_studio.generate.design.templates import Template
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import BLOCK, EMPTY, PENCILLED_BLOCK, VOID, Cell
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE, Puzzle, Style
from crossword_studio.model.rules import (
    block_limit,
    pattern_is_unfinished,
    rule_problems,
    word_limit,
)
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.storage import notices
from tests import pattern_checker as patterns
from tests.checker import fill_faults


def test_the_gallery_runs_from_minis_to_sundays_in_each_style():
    for style in (Style.AMERICAN, Style.BRITISH):
        sides = {p.grid.width for p in templates.shipped_templates() if p.style is style}
        assert {5, 7, 9, 11, 13, 15, 21} <= sides
    barred = [p.grid for p in templates.shipped_templates() if p.style is Style.BARRED]
    assert [len(grid.entries) for grid in barred if grid.width == 12].count(36) >= 4


def test_no_large_lattice_falls_into_corners():
    """By the exact algebraic connectivity; a tenth of published 15×15s are under 0.18."""
    for pattern in templates.shipped_templates():
        if pattern.style is Style.BRITISH and pattern.grid.width == 15:
            assert (
                patterns.connectivity([entry.slot.cells for entry in pattern.grid.entries]) > 0.18
            )


def test_the_nina_patterns_have_no_word_along_the_edge():
    ninas = [p.grid.to_strings() for p in templates.shipped_templates() if p.name == "Nina"]
    assert {len(rows) for rows in ninas} >= {13, 15}
    for rows in ninas:
        assert all(
            ".." not in lines[at] for lines in (rows, patterns.columns(rows)) for at in (0, -1)
        )


def test_every_shipped_pattern_is_legal_finished_and_fillable():
    lexicon = builtin_lexicon()
    for pattern in templates.shipped_templates():
        rows, size = pattern.grid.to_strings(), (pattern.grid.height, pattern.grid.width)
        if pattern.style is Style.BRITISH:
            assert patterns.british_faults(rows) == []
        elif pattern.style is Style.BARRED:
            assert patterns.barred_faults(rows, patterns.bars_of(pattern.grid)) == []
        else:
            limits = word_limit(*size), max(6, block_limit(*size))
            assert patterns.american_faults(rows, *limits, pattern.symmetry) == []
        puzzle = Puzzle(pattern.grid, pattern.style, pattern.symmetry)
        assert not pattern_is_unfinished(puzzle)
        assert rule_problems(puzzle) == []
        solver = Solver(pattern.grid, WordRules(lexicon, ACCEPTABLE_SCORE))
        assert solver.solve(100_000) is Verdict.FILLED, rows
        filled = solver.filled_grid().to_strings()
        if bars := patterns.bars_of(pattern.grid):
            assert all(word in lexicon for word in patterns.barred_words(filled, bars))
        else:
            assert fill_faults(rows, filled, lexicon) == []


def test_a_saved_pattern_keeps_its_shape_and_loses_its_letters(themed):
    cells = {(0, 0): PENCILLED_BLOCK, (0, 1): VOID, (1, 1): Cell(text="A", bar_below=True)}
    templates.save_template(Template.of(themed(size=(3, 4), cells=cells), "Mine"))
    [saved] = templates.saved_templates()
    assert saved.grid.rows[0] == (BLOCK, VOID, EMPTY, EMPTY)
    assert saved.grid[1, 1] == Cell(bar_below=True)


def test_saving_replaces_by_name_and_deleting_removes(themed):
    for name, side in (("One", 3), ("Two", 4), ("One", 5)):
        templates.save_template(Template.of(themed(size=(side, side)), name))
    assert [(p.name, p.grid.width) for p in templates.saved_templates()] == [("One", 5), ("Two", 4)]
    templates.delete_template("One")
    assert [p.name for p in templates.saved_templates()] == ["Two"]


def test_version_1_still_opens(user_folder):
    shutil.copy(Path(__file__).parent / "samples/patterns-v1.json", user_folder / "patterns.json")
    [saved] = templates.saved_templates()
    assert (saved.name, saved.style, saved.symmetry) == ("Odd one", Style.BRITISH, Symmetry.MIRROR)
    assert saved.grid.rows[:2] == (
        (BLOCK, Cell(bar_after=True), Cell(bar_below=True)),
        (Cell(bar_after=True, bar_below=True), EMPTY, VOID),
    )


@pytest.mark.parametrize("damage", [('"..."', '"...."'), ('"..."', '"?.."'), ('"Odd one"', "7")])
def test_a_damaged_file_is_set_aside(user_folder, damage):
    sample = (Path(__file__).parent / "samples/patterns-v1.json").read_text()
    (user_folder / "patterns.json").write_text(sample.replace(*damage))
    assert templates.saved_templates() == ()
    assert "saved patterns was damaged" in notices.take()[-1]
    assert len(list(user_folder.glob("patterns.json.damaged-*"))) == 1


def test_a_newer_file_is_left_alone(user_folder, themed):
    (user_folder / "patterns.json").write_text('{"version": 2}')
    with pytest.raises(InputError, match="newer"):
        templates.save_template(Template.of(themed(), "Mine"))
    assert (user_folder / "patterns.json").read_text() == '{"version": 2}'
