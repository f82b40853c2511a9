from dataclasses import replace
from random import Random

import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.ipuz.state import dump_state, parse_state
from crossword_studio.lexicon.tables.theme_file import parse_theme, parse_word, read_theme
from crossword_studio.model import editing, transform
from crossword_studio.model.answer_marks import write_marks
from crossword_studio.model.grid import Grid, Mark
from crossword_studio.model.marking import (
    join_letters,
    mark_letters,
    mark_squares,
    with_stray_marks_taken,
)
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage import notices


def themed(*lines, **fields):
    return Puzzle(Grid.blank(5, 5), theme=tuple(map(parse_word, lines)), **fields)


def pencilled(rows):
    letters = {(r, c): s for r, row in enumerate(rows.split("/")) for c, s in enumerate(row)}
    return Grid.blank(5, 5).with_pencilled({at: s for at, s in letters.items() if s != "."})


def circled(puzzle):
    return {at: cell.text for at, cell in puzzle.grid.items() if cell.circled}


def typed(puzzle):
    return [write_marks(word.text, word.marks) for word in puzzle.theme]


@pytest.mark.parametrize(
    ("line", "keep", "squares", "circles", "shading"),
    [
        ("ta*ke a r*isk", "", "T A K E A R I S K", "KEAR", ""),
        ("shooting {star}s", "", "S H O O T I N G STAR S", "", ""),
        ("{ice cream}{cone}", "", "ICECREAM CONE", "", ""),
        ("~a*b~c*d", "", "A B C D", "BC", "AB"),
        ("*{one}* up", "", "ONE U P", "ONE", ""),
        ("cafe\u0301 *au* lait", "", "C A F E A U L A I T", "AU", ""),
        ("{æb}le*r*", "", "AEB L E R", "R", ""),
        ("{æb}le*r*", "Æ", "ÆB L E R", "R", ""),
        ("M*A*S*H", "", "M A S H", "", ""),
        ("**bold**", "", "B O L D", "", ""),
        ("{open", "", "O P E N", "", ""),
    ],
)
def test_signs_mark_letters_only_when_they_pair_up(line, keep, squares, circles, shading):
    puzzle = themed(line, kept_letters=keep)
    [answer] = puzzle.theme_by_answer
    assert list(puzzle.squares_of(answer)) == squares.split()
    marks = puzzle.answer_marks.get(answer)
    found = ["".join(answer[i] for i in sorted(marks.having(m))) if marks else "" for m in Mark]
    assert found == [circles, shading]
    assert parse_word(typed(puzzle)[0]) == puzzle.theme[0]


def test_any_marking_can_be_typed_and_saved():
    chance, puzzle = Random(1), themed("it's a jack-o'-lantern")
    [answer] = puzzle.theme_by_answer
    for _ in range(150):
        start = chance.randrange(len(answer) - 1)
        letters = range(start, min(len(answer), start + chance.randint(2, 4)))
        mark = chance.choice([*Mark, None])
        puzzle = (
            mark_letters(puzzle, answer, letters, mark)
            if mark
            else join_letters(puzzle, answer, letters)
        )
        assert parse_word(typed(puzzle)[0]) == puzzle.theme[0]
    assert parse_state(dump_state(puzzle)) == puzzle


def test_a_list_with_signs_is_not_taken_for_a_title_or_for_clues():
    words = parse_theme(
        "ta*ke a r*isk\nshooting {star}s: Meteors\nsee it now (revealer) (nice): Look"
    )
    assert [(w.text, w.clue, w.is_revealer, w.must) for w in words] == [
        ("take a risk", "", False, True),
        ("shooting stars", "Meteors", False, True),
        ("see it now", "Look", True, False),
    ]
    words = parse_theme("word,clue,must\ncat,Pet,must\nanimal,All of these,revealer")
    assert [word.is_revealer for word in words] == [False, True]


def test_a_stray_sign_is_reported_and_a_huge_rebus_refused(tmp_path):
    (path := tmp_path / "theme.txt").write_text("cat\nshooting {stars\n")
    notices.take()
    assert read_theme(path)[1].text == "shooting {stars"
    assert 'line 2: "shooting {stars" has braces' in notices.take()[0]
    with pytest.raises(InputError, match="line 2: a square holds at most 20 letters"):
        parse_theme("cat\n{" + "a" * 21 + "}")


def test_marks_follow_the_answer_and_a_squares_own_stay():
    puzzle = mark_squares(themed("t*ray*s"), [(0, 1)], Mark.SHADED, True)
    puzzle = puzzle.with_grid(
        puzzle.grid.with_pencilled({(0, i): s for i, s in enumerate("TRAYS")})
    )
    assert circled(puzzle) == {(0, 1): "R", (0, 2): "A", (0, 3): "Y"}
    assert circled(transform.transpose(puzzle)) == {(1, 0): "R", (2, 0): "A", (3, 0): "Y"}
    assert parse_state(dump_state(puzzle)) == puzzle
    down = {(i, 4): letter for i, letter in enumerate("TRAYS")}
    puzzle = puzzle.with_grid(puzzle.grid.without_pencil().with_pencilled(down))
    assert circled(puzzle) == {(1, 4): "R", (2, 4): "A", (3, 4): "Y"}
    assert [at for at, cell in puzzle.grid.items() if cell.shaded] == [(0, 1)]


def test_a_stroke_goes_to_the_answer_that_it_runs_along():
    puzzle = themed("trays", "ample").with_grid(pencilled("TRAYS/.OM../.SP../.EL../.SE.."))
    assert typed(mark_squares(puzzle, [(0, 2), (1, 2)], Mark.CIRCLED, True)) == ["trays", "*am*ple"]
    across = mark_squares(puzzle, [(0, 1), (0, 2)], Mark.CIRCLED, True)
    assert typed(across) == ["t*ra*ys", "ample"]
    assert mark_squares(across, [(0, 1), (0, 2)], Mark.CIRCLED, False) == puzzle
    down = mark_squares(puzzle, [(0, 1), (1, 1)], Mark.CIRCLED, True)
    assert typed(down) == ["trays", "ample"]
    assert circled(replace(down, grid=down.grid.without_pencil())) == {(0, 1): "R", (1, 1): "O"}


def test_an_inked_answer_that_leaves_the_theme_keeps_its_circles():
    puzzle = themed("t*ra*ys").with_grid(pencilled("TRAYS"))
    assert not circled(puzzle.with_theme(()))
    assert len(circled(puzzle.with_grid(puzzle.grid.inked()).with_theme(()))) == 2


def test_an_older_files_circles_go_to_the_theme_only_if_all_lie_on_it():
    grid = editing.set_mark(pencilled("TRAYS"), [(0, 1), (0, 2)], Mark.CIRCLED, True)
    assert typed(with_stray_marks_taken(replace(themed("trays"), grid=grid))) == ["t*ra*ys"]
    grid = editing.set_mark(grid, [(4, 4)], Mark.CIRCLED, True)
    assert typed(with_stray_marks_taken(replace(themed("trays"), grid=grid))) == ["trays"]
