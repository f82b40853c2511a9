"""Designs British and barred grids, checks each one independently, and prints a Markdown table.

    python -m benchmarks.cryptic [--seeds N] [--steps N] [--only TEXT] [--grids]

Searches are limited by steps, on one thread, so the figures are the same on any machine.
"""

import argparse
import math
import statistics
from string import ascii_uppercase
from typing import NamedTuple

from benchmarks.tables import print_table
from crossword_studio import api
from crossword_studio.lexicon.sources import builtin_lexicon
from tests import pattern_checker as patterns
from tests.checker import runs

THEMES = {
    "no theme": "",
    "6 rivers": "Thames, Severn, Euphrates, Mississippi, Zambezi, Orinoco",
    "12 dances": "waltz, tango, foxtrot, quickstep, rumba, samba, polka, hornpipe, minuet, "
    "fandango, bolero, Charleston",
    "24 composers": "Bach, Handel, Haydn, Mozart, Beethoven, Schubert, Chopin, Liszt, Brahms, "
    "Wagner, Verdi, Puccini, Mahler, Elgar, Holst, Britten, Ravel, Debussy, Sibelius, Grieg, "
    "Rossini, Vivaldi, Purcell, Berlioz",
    "a long title and 4 names": "The Hound of the Baskervilles, Holmes, Watson, Moriarty, Lestrade",
}
COLUMNS = (
    "Case", "Legal", "Theme words in", "Words", "Blocks", "Threes", "Mean score", "Clued",
)  # fmt: skip


class Case(NamedTuple):
    style: str
    side: int
    theme: str
    nina: str | None = None
    pangram: bool = False

    def __str__(self):
        extras = ", nina" * bool(self.nina) + ", pangram" * self.pangram
        return f"{self.style.title()} {self.side}×{self.side}, {self.theme}{extras}"


CASES = (
    *(Case("british", 15, theme) for theme in THEMES),
    Case("british", 15, "12 dances", nina="Strictly come dancing tonight"),
    Case("british", 15, "6 rivers", pangram=True),
    Case("british", 13, "12 dances"),
    Case("british", 12, "6 rivers"),
    Case("british", 14, "12 dances"),
    *(Case("barred", 12, theme) for theme in ("no theme", "6 rivers", "24 composers")),
)


class Measure(NamedTuple):
    rows: list[str]
    faults: list[str]
    placed: int
    words: list[str]
    scores: list[int]  # of the words that are not the theme's
    clued: float


def measure(case, seed, steps):
    lines, lexicon = list(filter(None, THEMES[case.theme].split(", "))), builtin_lexicon()
    options = {"pangram": case.pangram}
    search = api.Search(seed=seed, steps=steps, seconds=math.inf, threads=1, options=options)
    size = (case.side, case.side)
    puzzle = api.design(lines, size=size, style=case.style, nina=case.nina, search=search).puzzle
    if puzzle is None:
        return None
    rows, bars = puzzle.grid.to_strings(), patterns.bars_of(puzzle.grid)
    words = patterns.barred_words(rows, bars) if bars else runs(rows)
    faults = patterns.barred_faults(rows, bars) if bars else patterns.british_faults(rows)
    faults += ["a repeat"] * (len(set(words)) < len(words))
    faults += ["no pangram"] * (case.pangram and not set(ascii_uppercase) <= set("".join(rows)))
    theme = {line.replace(" ", "").upper() for line in lines}
    others = [entry for entry in puzzle.grid.entries if entry.answer not in theme]
    scores = [lexicon.score(entry.answer) or 0 for entry in others]
    faults += ["a low or unlisted word"] * (min(scores) < puzzle.min_score)
    clued = statistics.mean(bool(puzzle.clue_text(entry)) for entry in others)
    return Measure(rows, faults, len(puzzle.grid.entries) - len(others), words, scores, clued)


def span(values):
    values = list(values)
    return " to ".join(map(str, sorted({min(values), max(values)})))


def table_row(case, measures):
    found = [each for each in measures if each]
    legal = f"{sum(not each.faults for each in found)} of {len(measures)}"
    if not found:
        return [str(case), legal, *[""] * (len(COLUMNS) - 2)]
    return [
        str(case),
        "; ".join([legal, *(fault for each in found for fault in each.faults)]),
        span(each.placed for each in found),
        span(len(each.words) for each in found),
        span(patterns.blocks(each.rows) for each in found),
        span(sum(len(word) == 3 for word in each.words) for each in found),
        f"{statistics.mean(score for each in found for score in each.scores):.0f}",
        f"{statistics.mean(each.clued for each in found):.0%}",
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--steps", type=int, default=500_000)
    parser.add_argument("--only", default="", help="run the cases whose names have this text")
    parser.add_argument("--grids", action="store_true", help="print the grids and their words too")
    arguments = parser.parse_args()
    found = {}

    def rows():
        for case in (case for case in CASES if arguments.only in str(case)):
            found[case] = [measure(case, seed, arguments.steps) for seed in range(arguments.seeds)]
            yield table_row(case, found[case])

    print_table(COLUMNS, rows())
    for case, measures in found.items() if arguments.grids else ():
        for each in filter(None, measures):
            print("", case, *each.rows, " ".join(each.words), sep="\n    ")


if __name__ == "__main__":
    main()
