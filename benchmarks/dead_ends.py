"""Measures the repairs that the window offers at dead ends such as a constructor reaches.

    python -m benchmarks.dead_ends [DATA] [--count N] [--seed N] [--show]

It reads fill/, and takes about five minutes. A dead end is made by placing plausible words, or by
rejecting a long answer of a finished fill, until the grid is proved to have no fill.
"""

import argparse
import random
import statistics
import time
from dataclasses import replace
from typing import NamedTuple

from benchmarks.data import add_data_argument, own_inputs, read_grids
from benchmarks.tables import print_table
from crossword_studio.generate.assist.repair.diagnose import diagnose
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.workflow.batch import Search, generate

SECONDS, STEPS_TO_PROVE = 10, 1_000_000  # as in the window
STEPS_TO_JUDGE = 60_000
LIKED_WORDS = 200  # a constructor picks among so many of the best that fit
MOST_WORDS_TRIED = 120
LONG_ANSWER = 7
MOST_REJECTED = 20


class DeadEnd(NamedTuple):
    request: Request
    last_placed: object = None


def verdict(puzzle):
    return FillProblem.of(Request(puzzle, builtin_lexicon())).solver().solve(STEPS_TO_JUDGE)


def written(grid, slot, answer):
    letters = zip(slot.cells, answer, strict=True)
    return grid.with_cells({at: grid[at]._replace(text=letter) for at, letter in letters})


def is_plausible(grid, lexicon):
    """As far as the eye can tell: some acceptable word fits each entry."""
    matches = (lexicon.matching(e.answer) for e in grid.entries if not e.is_complete)
    return all(len(ids) and lexicon.words.scores[ids[0]] >= 50 for ids in matches)


def next_entry(grid, last, chance):
    """One of the longest open entries, beside or across the last one if there is one."""
    entries = [entry for entry in grid.entries if not entry.is_complete]
    if last:
        around = {
            (r + i, c + j) for r, c in last.cells for i, j in ((0, 1), (0, -1), (1, 0), (-1, 0))
        }
        entries = [e for e in entries if not around.isdisjoint(e.slot.cells)] or entries
    return chance.choice(sorted(entries, key=lambda entry: -entry.slot.length)[:3])


def by_placing(puzzle, chance):
    """Good words go in one after another, each where the grid still had a fill."""
    lexicon, last = builtin_lexicon(), None
    for _ in range(MOST_WORDS_TRIED):
        entry = next_entry(puzzle.grid, last, chance)
        if not (liked := lexicon.matching(entry.answer)[:LIKED_WORDS].tolist()):
            continue
        answer = lexicon.answer(chance.choice(liked))
        placed = replace(puzzle, grid=written(puzzle.grid, entry.slot, answer))
        is_new = answer not in {each.answer for each in puzzle.grid.entries}
        if is_new and lexicon.score(answer) >= 50 and is_plausible(placed.grid, lexicon):
            found = verdict(placed)
            if found is Verdict.IMPOSSIBLE:
                return DeadEnd(Request(placed, lexicon), entry.slot)
            if found is Verdict.FILLED:
                puzzle, last = placed, entry.slot
    return None


def by_rejecting(puzzle, chance):
    """The long answer that has fewest rivals is rejected, and so is each that replaces it."""
    grid, lexicon = puzzle.grid, builtin_lexicon()
    long = [e for e in grid.entries if not e.is_complete and e.slot.length >= LONG_ANSWER]
    if not long:
        return None
    slot = min(long, key=lambda entry: len(lexicon.matching(entry.answer))).slot
    for _ in range(MOST_REJECTED):
        search = Search(steps=STEPS_TO_JUDGE, seconds=600, threads=1, seed=chance.randrange(1000))
        result = generate(Task.FILL, replace(puzzle, grid=grid), search)
        if result.puzzle is None or result.outcome.problems:
            return None
        filled = result.puzzle.grid
        answer = filled.entry_at(slot.cells[0], slot.direction).answer
        puzzle = replace(puzzle, grid=filled, rejected=puzzle.rejected | {answer})
        if verdict(puzzle) is Verdict.IMPOSSIBLE:
            return DeadEnd(Request(puzzle, builtin_lexicon()))
    return None


def dead_ends(folder, pattern, make, count, chance):
    found = []
    for rows in read_grids(folder, pattern).values():
        grid = Grid.from_strings(rows)
        theme = tuple(ThemeWord(entry.answer) for entry in grid.entries if entry.is_complete)
        puzzle = Puzzle(grid, theme=theme)
        if len(found) < count and verdict(puzzle) is Verdict.FILLED:
            found += filter(None, [make(puzzle, chance)])
    return found


class Offered(NamedTuple):
    seconds: float  # until there was an offer
    offers: int
    mean: float  # of the first offer's fill, as are the next two
    worst: int
    is_small: bool  # it leaves the blocks and the minimum scores alone
    longest: int  # characters in any offer
    needless: int  # minimums that some offer puts lower than its own word there


def offered(dead_end, show):
    request, lexicon = dead_end.request, dead_end.request.lexicon
    started, seconds, repairs = time.perf_counter(), None, ()
    for diagnosis in diagnose(request, Monitor(), SECONDS, STEPS_TO_PROVE, dead_end.last_placed):
        # Taking back a rejection is no answer to it.
        repairs = [
            each for each in diagnosis.repairs if each.is_proved and not each.allows_rejected
        ]
        seconds = seconds or (time.perf_counter() - started if repairs else None)
    if not repairs:
        return None
    puzzles = [repair.applied_to(request.puzzle) for repair in repairs]
    first = puzzles[0]
    scores = [
        lexicon.score(e.answer) for e in first.grid.entries if e.answer not in first.theme_by_answer
    ]
    scores = [score for score in scores if score is not None]
    blocks = [[cell.is_white for _, cell in each.grid.items()] for each in (first, request.puzzle)]
    needless = sum(
        minimum < (lexicon.score(each.grid.entry_at(slot.cells[0], slot.direction).answer) or 0)
        for each in puzzles
        for slot, minimum in each.slot_min_scores.items()
    )
    if show:
        print(*(f"{each.summary}: {each.quality}" for each in repairs), "", sep="\n")
    return Offered(
        seconds,
        len(repairs),
        statistics.mean(scores),
        min(scores),
        blocks[0] == blocks[1] and not first.slot_min_scores,
        max(len(repair.summary) for repair in repairs),
        needless,
    )


def summary(results):
    if not results:
        return [""] * 9
    each = Offered(*zip(*results, strict=True))
    return [
        f"{statistics.median(each.offers):g}",
        sum(each.is_small),
        f"{statistics.mean(each.mean):.1f}",
        f"{statistics.mean(each.worst):.1f}",
        min(each.worst),
        max(each.longest),
        sum(each.needless),
        f"{statistics.median(each.seconds):.2f}",
        f"{max(each.seconds):.2f}",
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    add_data_argument(parser)
    parser.add_argument("--count", type=int, default=12, help="dead ends of each kind")
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--show", action="store_true", help="print every offer")
    arguments = parser.parse_args()
    folder, chance, table = arguments.data or own_inputs(), random.Random(arguments.seed), []
    find_method(Task.FILL).load()
    for name, pattern, make in (
        ("Words placed, 66-68 words", "words6[68]-*", by_placing),
        ("Words placed, 70-72 words", "words7[02]-*", by_placing),
        ("Words placed, themed", "themed-*", by_placing),
        ("A long answer rejected, themed", "themed-*", by_rejecting),
    ):
        cases = dead_ends(folder, pattern, make, arguments.count, chance)
        results = [result for case in cases if (result := offered(case, arguments.show))]
        table.append([name, len(cases), len(results), *summary(results)])
    columns = [
        "15×15 dead ends",
        "Grids",
        "Repaired",
        "Offers",
        "By words alone",
        "Mean score",
        "Worst score",
        "Worst of all",
        "Longest offer",
        "Needless lowerings",
        "Median (s)",
        "Worst (s)",
    ]
    print_table(columns, table)


if __name__ == "__main__":
    main()
