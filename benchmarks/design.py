"""Designs grids from theme answers, checks each one independently, and prints Markdown tables.

    python -m benchmarks.design [DATA] [--only themes,sunday,cluable,other] [--count N]

It reads themes/ and published-answers.txt. Each design takes the method's whole time limit.
"""

import argparse
import statistics
from dataclasses import dataclass

from benchmarks.data import add_data_argument, own_inputs, published, well_known
from benchmarks.tables import print_table
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.workflow.generating import run
from crossword_studio.workflow.requests import available_threads
from tests import pattern_checker as patterns
from tests.checker import layout_faults, runs

PARTS = ("themes", "sunday", "cluable", "other")
CLUABLE_THEMES = 4
SUNDAY_THEME = (
    "ONCEINABLUEMOON", "CAUGHTREDHANDED", "PURPLEPEOPLEEATER", "WHITEELEPHANTSALE",
    "SILVERLINING", "PINKLEMONADE", "YELLOWSUBMARINE",
)  # fmt: skip
COLUMNS = (
    "Case", "Legal", "First grid (s)", "Done (s)", "Choices", "In order", "Words", "Blocks",
    "Threes", "Cheaters", "Clumps", "Pinches", "Longer acrosses", "Well known", "Clued",
)  # fmt: skip


@dataclass(frozen=True)
class Case:
    name: str
    theme: tuple[str, ...] = ()
    side: int = 15
    max_words: int = 78
    max_blocks: int = 42
    cluable: bool = False
    time_factor: float = 1


@dataclass(frozen=True)
class Measure:
    case: Case
    rows: list[str]
    faults: list[str]
    first_seconds: float
    seconds: float
    choices: int = 0
    others: tuple[str, ...] = ()  # the answers that are not theme answers
    clued: int = 0
    low: int = 0  # entries below the minimum score


class Stopwatch(Monitor):
    """Notes when the first finished grid is shown."""

    first_seconds = float("inf")

    def __setattr__(self, name, value):
        if name == "best" and value is not None:
            self.first_seconds = min(self.first_seconds, self.elapsed)
        super().__setattr__(name, value)


def cases(part, folder, count):
    paths = sorted((folder / "themes").glob("*.txt"))[:count]
    themes = {path.stem: tuple(path.read_text().split()) for path in paths}
    if part == "themes":
        return [Case(name, theme) for name, theme in themes.items()]
    if part == "cluable":
        some = list(themes.items())[:: max(1, len(themes) // CLUABLE_THEMES)]
        return [Case(f"{name}, cluable", theme, cluable=True) for name, theme in some]
    if part == "sunday":
        return [Case("21×21, seven answers", SUNDAY_THEME, 21, 140, 83, time_factor=4)]
    return [
        Case("themeless, 72 words", max_words=72),
        Case("themeless, 68 words", max_words=68),
    ]


def faults_of(case, rows, lexicon):
    allowed = {entry for entry in runs(rows) if entry in case.theme or entry in lexicon}
    faults = layout_faults(rows, allowed)
    faults += [f"{answer} is missing" for answer in case.theme if answer not in runs(rows)]
    return faults + patterns.american_faults(rows, case.max_words, case.max_blocks)


def measure(case, arguments):
    method, lexicon, monitor = find_method(Task.DESIGN), builtin_lexicon(), Stopwatch()
    theme = tuple(map(ThemeWord, case.theme))
    request = Request(
        Puzzle(Grid.blank(case.side, case.side), theme=theme),
        lexicon,
        seed=arguments.seed,
        seconds=(arguments.seconds or method.seconds) * case.time_factor,
        threads=arguments.threads,
        cluable_only=case.cluable,
        options={} if case.theme else {"max-words": case.max_words},
    )
    result = run(method, request, monitor)
    seconds = monitor.elapsed  # with the clues drafted
    if result.puzzle is None:
        return Measure(case, [], [result.outcome.status], monitor.first_seconds, seconds)
    grids = [grid.to_strings() for grid in (result.puzzle.grid, *result.outcome.alternatives)]
    others = [entry for entry in result.puzzle.grid.entries if entry.answer not in case.theme]
    return Measure(
        case,
        grids[0],
        [fault for rows in grids for fault in faults_of(case, rows, lexicon)],
        monitor.first_seconds,
        seconds,
        choices=len(grids),
        others=tuple(entry.answer for entry in others),
        clued=sum(bool(result.puzzle.clue_text(entry)) for entry in others),
        low=len(result.outcome.problems),
    )


def is_in_order(found):
    return tuple(run for run in runs(found.rows) if run in found.case.theme) == found.case.theme


def table_row(found, counts):
    legal = "; ".join(found.faults[:3]) or (f"yes, {found.low} low" if found.low else "yes")
    cells = [found.case.name, legal, f"{found.first_seconds:.1f}", f"{found.seconds:.1f}"]
    if rows := found.rows:
        sizes = [found.choices, "yes" if is_in_order(found) else "no"]
        sizes += [len(runs(rows)), patterns.blocks(rows), patterns.threes(rows)]
        looks = [patterns.cheaters(rows), patterns.clumps(rows), patterns.pinches(rows)]
        looks.append(len(patterns.rival_acrosses(rows, found.case.theme)))
        cells += sizes + looks
        cells += [well_known(found.others, counts), f"{found.clued / len(found.others):.1%}"]
    return cells + [""] * (len(COLUMNS) - len(cells))


def summary(part, found, counts):
    legal = [each for each in found if not each.faults]
    others = [answer for each in legal for answer in each.others]
    clued = sum(each.clued for each in legal) / max(1, len(others))
    return (
        f"- {part}: {len(legal)} of {len(found)} legal and filled, "
        f"{sum(map(is_in_order, legal))} with the theme across and in order, the slowest in "
        f"{max(each.seconds for each in found):.1f} s; first grid in "
        f"{statistics.median(each.first_seconds for each in found):.1f} s at the median; of the "
        f"other entries {clued:.1%} are clued; well known: {well_known(others, counts)}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--only", default=",".join(PARTS), help="parts to run, with commas")
    parser.add_argument("--count", type=int, help="use only the first so many themes")
    parser.add_argument("--seconds", type=float, help="for a 15×15; a 21×21 gets four times this")
    parser.add_argument("--threads", type=int, default=available_threads())
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--grids", action="store_true", help="print the grids too")
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    parts = arguments.only.split(",")
    if not set(parts) <= set(PARTS):
        parser.error(f"--only takes {', '.join(PARTS)}")
    counts = published(arguments.data)

    found = {part: [] for part in parts}

    def rows():
        for part in parts:
            for case in cases(part, arguments.data, arguments.count):
                found[part].append(measure(case, arguments))
                yield table_row(found[part][-1], counts)

    print_table(COLUMNS, rows())
    print(*(summary(part, found[part], counts) for part in parts), sep="\n")
    for each in (each for part in parts for each in found[part] if arguments.grids):
        print("", each.case.name, *each.rows, sep="\n    ")


if __name__ == "__main__":
    main()
