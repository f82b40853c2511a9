"""From layouts back to grids, with what is missing and why."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.layout.problem.word_arrays import FILLER, MUST
from crossword_studio.generate.layout.problem.words import theme_tiers
from crossword_studio.generate.protocol import Outcome, Status
from crossword_studio.model.grid import EMPTY, MIN_NEW_SIDE, Cell, Grid, Kind
from crossword_studio.model.problem import Problem


def to_grid(problem: LayoutProblem, layout: Layout, finished: bool = True) -> Grid:
    """A finished grid has its unused squares blackened, and is centred or trimmed if it may be."""
    letters = dict(problem.givens.letters)
    for word, slot in layout.slots.items():
        letters.update(zip(slot.cells, problem.answers[word], strict=True))
    rows, cols = range(layout.size[0]), range(layout.size[1])
    if finished and letters and problem.givens.is_blank:
        trims = len(problem.sizes) > 1 and problem.option("aspect") == "auto"
        rows = _window([row for row, _ in letters], MIN_NEW_SIDE if trims else len(rows))
        cols = _window([col for _, col in letters], MIN_NEW_SIDE if trims else len(cols))

    plain = {text: _written(EMPTY, text, finished) for text in {"", *letters.values()}}
    cells = [[plain[letters.get((row, col), "")] for col in cols] for row in rows]
    for (row, col), cell in problem.givens.marked.items():
        if row < len(rows) and col < len(cols):
            cells[row][col] = _written(cell, letters.get((rows[row], cols[col]), ""), finished)
    return problem.rebus_letters.decoded(Grid(tuple(map(tuple, cells))))


def _window(used: list[int], at_least: int) -> range:
    length = max(at_least, max(used) - min(used) + 1)
    first = (min(used) + max(used) + 2 - length) // 2
    return range(first, first + length)


def _written(cell: Cell, text: str, finished: bool) -> Cell:
    if cell.text or not cell.is_white:
        return cell
    if text:
        return cell._replace(text=text, pencilled=True)
    return cell._replace(kind=Kind.BLOCK, pencilled=True) if finished else cell


def to_outcome(
    problem: LayoutProblem, layouts: Sequence[Layout], steps: int, stopped: bool
) -> Outcome:
    """The first layout is the result."""
    outcome, spelled_out = (
        _outcome(problem, layouts, steps, stopped),
        problem.rebus_letters.spelled_out,
    )
    return replace(
        outcome,
        unplaced={spelled_out(answer): why for answer, why in outcome.unplaced.items()},
        problems=tuple(Problem(spelled_out(each.message), each.cells) for each in outcome.problems),
    )


def _outcome(
    problem: LayoutProblem, layouts: Sequence[Layout], steps: int, stopped: bool
) -> Outcome:
    if not layouts or not (layouts[0].slots or problem.givens.runs):
        return _no_result(problem, steps)
    best = layouts[0]
    grid, *others = (to_grid(problem, layout) for layout in layouts)
    unplaced = problem.left_out | _missing(problem, best, stopped)
    problems = [*_loose_letters(problem, grid), *_unlisted_runs(problem), *_thinness(problem, grid)]
    tiers = theme_tiers(problem.request.puzzle)
    lacks = problems or any(tiers[answer] == MUST for answer in unplaced)
    return Outcome(
        Status.PARTIAL if lacks else Status.DONE,
        grid,
        alternatives=tuple(others),
        unplaced={answer: unplaced[answer] for answer in tiers if answer in unplaced},
        problems=tuple(problems),
        clues=problem.clues,
        steps=steps,
    )


def _no_result(problem: LayoutProblem, steps: int) -> Outcome:
    unplaced = problem.left_out | dict.fromkeys(
        problem.answers[: sum(problem.wanted)], "No place was found for it."
    )
    message = "No word was found to cross the letters already in the grid. Try clearing them."
    strays = (
        (Problem(message, tuple(sorted(problem.givens.letters))),) if problem.givens.letters else ()
    )
    if problem.tiers:
        return Outcome(Status.TIMEOUT, unplaced=unplaced, problems=strays, steps=steps)
    first = next((f" {answer}: {why}" for answer, why in unplaced.items()), "")
    misfit = Problem(f"None of the words fits the grid.{first}")
    return Outcome(Status.IMPOSSIBLE, unplaced=unplaced, problems=(*strays, misfit), steps=steps)


def _missing(problem: LayoutProblem, layout: Layout, stopped: bool) -> dict[str, str]:
    height, width = layout.size
    letters = {
        *problem.givens.letters.values(),
        *"".join(problem.answers[word] for word in layout.slots),
    }
    if stopped:
        usual = "The search was stopped before it found a place."
    elif 0 < problem.letters_wanted(layout.size) <= layout.letters and not problem.has_fillers:
        usual = "The grid reached its density without it."
    elif problem.request.options.get("stop-words", 0) in range(1, len(layout.slots) + 1):
        usual = "The grid reached its word count without it."
    elif layout.size != problem.sizes[-1]:
        usual = "No free letter was found for it to cross. Dictionary words may join it."
    else:
        usual = f"No room found in the {height}×{width} grid."
    return {
        answer: "It shares no letter with the words in the grid."
        if letters.isdisjoint(answer)
        else usual
        for word, (answer, tier) in enumerate(problem.tiers.items())
        if tier != FILLER and word not in layout.slots
    }


def _loose_letters(problem: LayoutProblem, grid: Grid) -> list[Problem]:
    if not problem.givens.letters:
        return []
    _, *apart = groups_of({position for position, cell in grid.items() if cell.text})
    message = "No words were found to join these letters to the rest."
    return [Problem(message, tuple(sorted(group))) for group in apart]


def _unlisted_runs(problem: LayoutProblem) -> list[Problem]:
    """Typed runs that stand as words, though nothing says that they are."""
    known = {*problem.request.puzzle.theme_by_answer, *problem.clues}
    return [
        Problem(f"{text} stays as typed, but is not a listed word or part of one.", slot.cells)
        for slot, text in problem.givens.runs.items()
        if text not in known
        and text not in problem.request.lexicon
        and not all(slot.direction in problem.givens.grid[cell].locks for cell in slot.cells)
    ]


def _thinness(problem: LayoutProblem, grid: Grid) -> list[Problem]:
    wanted = problem.option("density")
    if not wanted or grid.density * 100 >= wanted - 1e-9:
        return []
    advice = "" if problem.has_fillers else " Adding dictionary words would raise it."
    reached = int(grid.density * 100)
    return [Problem(f"{reached}% of the squares are white, short of {wanted}%.{advice}")]
