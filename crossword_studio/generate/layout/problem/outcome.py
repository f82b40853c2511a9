"""From layouts back to grids, with what is missing and why."""

from collections.abc import Sequence

from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.problem import Job, Layout
from crossword_studio.generate.layout.problem.word_arrays import FILLER, MUST
from crossword_studio.generate.layout.problem.words import theme_tiers
from crossword_studio.generate.protocol import Outcome, Status
from crossword_studio.model.grid import EMPTY, MIN_NEW_SIDE, Cell, Grid, Kind
from crossword_studio.model.problem import Problem


def to_grid(job: Job, layout: Layout, finished: bool = True) -> Grid:
    """A finished grid has its unused squares blackened, and is centred or trimmed if it may be."""
    letters = dict(job.frame.letters)
    for word, slot in layout.slots.items():
        letters.update(zip(slot.cells, job.answers[word], strict=True))
    rows, cols = range(layout.size[0]), range(layout.size[1])
    if finished and letters and job.frame.is_blank:
        trims = len(job.sizes) > 1 and job.option("aspect") == "auto"
        rows = _window([row for row, _ in letters], MIN_NEW_SIDE if trims else len(rows))
        cols = _window([col for _, col in letters], MIN_NEW_SIDE if trims else len(cols))

    plain = {text: _written(EMPTY, text, finished) for text in {"", *letters.values()}}
    cells = [[plain[letters.get((row, col), "")] for col in cols] for row in rows]
    for (row, col), cell in job.frame.marked.items():
        if row < len(rows) and col < len(cols):
            cells[row][col] = _written(cell, letters.get((rows[row], cols[col]), ""), finished)
    return Grid(tuple(map(tuple, cells)))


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


def to_outcome(job: Job, layouts: Sequence[Layout], steps: int, stopped: bool) -> Outcome:
    """The first layout is the result."""
    if not layouts or not (layouts[0].slots or job.frame.runs):
        return _no_result(job, steps)
    best = layouts[0]
    grid, *others = (to_grid(job, layout) for layout in layouts)
    unplaced = job.left_out | _missing(job, best, stopped)
    problems = [*_loose_letters(job, grid), *_unlisted_runs(job), *_thinness(job, grid)]
    tiers = theme_tiers(job.request.puzzle)
    lacks = problems or any(tiers[answer] == MUST for answer in unplaced)
    return Outcome(
        Status.PARTIAL if lacks else Status.DONE,
        grid,
        alternatives=tuple(others),
        unplaced={answer: unplaced[answer] for answer in tiers if answer in unplaced},
        problems=tuple(problems),
        clues=job.clues,
        steps=steps,
    )


def _no_result(job: Job, steps: int) -> Outcome:
    unplaced = job.left_out | dict.fromkeys(
        job.answers[: sum(job.wanted)], "No place was found for it."
    )
    message = "No word was found to cross the letters already in the grid. Try clearing them."
    strays = (Problem(message, tuple(sorted(job.frame.letters))),) if job.frame.letters else ()
    if job.tiers:
        return Outcome(Status.TIMEOUT, unplaced=unplaced, problems=strays, steps=steps)
    first = next((f" {answer}: {why}" for answer, why in unplaced.items()), "")
    problem = Problem(f"None of the words fits the grid.{first}")
    return Outcome(Status.IMPOSSIBLE, unplaced=unplaced, problems=(*strays, problem), steps=steps)


def _missing(job: Job, layout: Layout, stopped: bool) -> dict[str, str]:
    height, width = layout.size
    letters = {*job.frame.letters.values(), *"".join(job.answers[word] for word in layout.slots)}
    if stopped:
        usual = "The search was stopped before it found a place."
    elif 0 < job.letters_wanted(layout.size) <= layout.letters and not job.has_fillers:
        usual = "The grid reached its density without it."
    elif job.request.options.get("stop-words", 0) in range(1, len(layout.slots) + 1):
        usual = "The grid reached its word count without it."
    elif layout.size != job.sizes[-1]:
        usual = "No free letter was found for it to cross. Dictionary words may join it."
    else:
        usual = f"No room found in the {height}×{width} grid."
    return {
        answer: "It shares no letter with the words in the grid."
        if letters.isdisjoint(answer)
        else usual
        for word, (answer, tier) in enumerate(job.tiers.items())
        if tier != FILLER and word not in layout.slots
    }


def _loose_letters(job: Job, grid: Grid) -> list[Problem]:
    if not job.frame.letters:
        return []
    _, *apart = groups_of({position for position, cell in grid.items() if cell.text})
    message = "No words were found to join these letters to the rest."
    return [Problem(message, tuple(sorted(group))) for group in apart]


def _unlisted_runs(job: Job) -> list[Problem]:
    """Typed runs that stand as words, though nothing says that they are."""
    known = {*job.request.puzzle.theme_by_answer, *job.clues}
    return [
        Problem(f"{text} stays as typed, but is not a listed word or part of one.", slot.cells)
        for slot, text in job.frame.runs.items()
        if text not in known
        and text not in job.request.lexicon
        and not all(slot.direction in job.frame.grid[cell].locks for cell in slot.cells)
    ]


def _thinness(job: Job, grid: Grid) -> list[Problem]:
    wanted = job.option("density")
    if not wanted or grid.density * 100 >= wanted - 1e-9:
        return []
    advice = "" if job.has_fillers else " Adding dictionary words would raise it."
    reached = int(grid.density * 100)
    return [Problem(f"{reached}% of the squares are white, short of {wanted}%.{advice}")]
