from crossword_studio.clues.status import ClueStatus, clue_lines
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.clues import feature
from crossword_studio.ui.clues.filters import FilterBar


def test_another_puzzle_is_listed_from_its_first_clue(context, settle):
    panel = feature.install(context)
    context.document.load(Puzzle(Grid.blank(21, 21)))
    settle(context)
    panel.list.scrollToBottom()
    assert panel.list.rowAt(0) > 0
    context.document.load(Puzzle(Grid.blank(15, 15)))
    assert panel.list.rowAt(0) == 0


def test_the_counts_keep_their_number_of_lines_as_clues_are_written(qtbot):
    missing = clue_lines(Puzzle(Grid.blank(15, 15)))
    mixed = [line._replace(status=list(ClueStatus)[i % 3]) for i, line in enumerate(missing)]
    qtbot.addWidget(bar := FilterBar())
    bar.show()
    seen = set()
    for width in range(240, 480, 4):
        bar.resize(width, bar.height())
        breaks = []
        for lines in (missing, mixed):
            bar.count(lines)
            breaks.append(bar.buttons["Draft"].text().count("\n"))
        seen.add(tuple(breaks))
    assert seen == {(1, 1), (0, 0)}
