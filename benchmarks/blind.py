"""Mixes our clues and entries with published ones for a blind rating, and scores the result.

python -m benchmarks.blind draw ARCHIVE FOLDER --seed N
python -m benchmarks.blind score FOLDER

`draw` designs grids around published themes, and themeless ones, and writes clues.txt and
entries.txt. A rater who knows nothing of their sources writes a line `number rating` for each row,
in clues.rated and entries.rated. docs/internals/benchmarks.md has the scale.
"""

import argparse
import html
import json
import random
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from benchmarks.tables import print_table
from crossword_studio import api
from crossword_studio.clues.drafting import Variety, draft_again
from crossword_studio.lexicon.lexicon import LONG_ENTRY
from crossword_studio.model.clue import ClueLevel

THEMES, THEMELESSES, THEMELESS_WORDS = 20, 8, 70
FIRST_YEAR = 2012
SHORTEST_THEME_ANSWER = 9
CLUES_A_GROUP, SHORT_ENTRIES_A_GROUP = 500, 400
REFERENCE = re.compile(r"\d-\W*(?:and|Across|Down)|puzzle|starred|circled")


def published_puzzles(archive):
    """Recent 15×15s with no rebus, as (weekday, across rows, down rows)."""
    for path in sorted(archive.glob("*/*/*.json")):
        if int(path.parts[-3]) < FIRST_YEAR:
            continue
        with suppress(ValueError, KeyError, TypeError):  # a few of the archive's files are damaged
            puzzle = json.loads(path.read_bytes())
            if len(puzzle["grid"]) == len("".join(puzzle["grid"])) == 15 * 15:
                yield puzzle["dow"], rows_of(puzzle, "across"), rows_of(puzzle, "down")


def rows_of(puzzle, way):
    clues = (html.unescape(clue.partition(". ")[2]) for clue in puzzle["clues"][way])
    return list(zip(puzzle["answers"][way], clues, strict=True))


def published_sample(archive, chance):
    """Themes with the other rows of their puzzles, and the rows of some themelesses."""
    themed, themeless = [], []
    for weekday, across, down in published_puzzles(archive):
        theme = [answer for answer, _ in across if len(answer) >= SHORTEST_THEME_ANSWER]
        others = [row for row in across + down if row[0] not in theme]
        is_early = weekday in ("Monday", "Tuesday", "Wednesday")
        if is_early and len(theme) in (3, 4, 5) and len(across + down) <= 78:
            themed.append((theme, others))
        elif weekday == "Friday" and len(across + down) == THEMELESS_WORDS:
            themeless.append(across + down)
    return chance.sample(themed, THEMES), chance.sample(themeless, THEMELESSES)


def our_rows(puzzle, level, seed):
    drafted = draft_again(replace(puzzle, clue_level=level), Variety(seed))
    entries = [each for each in drafted.grid.entries if each.answer not in drafted.theme_by_answer]
    return [(entry.answer, drafted.clue_text(entry)) for entry in entries]


def gather(archive, chance):
    """For each source, its grids, each as rows of an answer and a clue."""
    themed, themeless = published_sample(archive, chance)
    grids = defaultdict(list, {"published, themeless": themeless})
    for theme, others in [*themed, *[((), None)] * THEMELESSES]:
        seed = chance.randrange(10**6)
        options = {} if theme else {"max-words": THEMELESS_WORDS}
        result = api.design(theme, search=api.Search(seed=seed, options=options))
        print(result.status, *theme, flush=True)
        if result.puzzle and theme:
            grids["published, themed"].append(others)
            for level in ClueLevel:
                grids[f"ours, {level}"].append(our_rows(result.puzzle, level, seed))
        elif result.puzzle:
            grids["ours, themeless"].append(our_rows(result.puzzle, ClueLevel.MEDIUM, seed))
    return grids


def draw(archive, folder, seed):
    chance, clues, entries, summary = random.Random(seed), [], [], []
    for source, grids in gather(archive, chance).items():
        rows = [row for grid in grids for row in grid]
        if "themeless" not in source:
            fair = [row for row in rows if row[1] and not REFERENCE.search(row[1])]
            clues += [(source, "|".join(row)) for row in chance.sample(fair, CLUES_A_GROUP)]
        if source not in ("ours, easy", "ours, hard"):  # the same grids as "ours, medium"
            name = source.replace("medium", "themed")
            long = [answer for answer, _ in rows if len(answer) >= LONG_ENTRY]
            short = [answer for answer, _ in rows if len(answer) < LONG_ENTRY]
            entries += [(f"{name}, long", answer) for answer in long]
            entries += [(f"{name}, short", a) for a in chance.sample(short, SHORT_ENTRIES_A_GROUP)]
            in_s = fmean(sum(answer[-1] == "S" for answer, _ in grid) for grid in grids)
            unclued = sum(not clue for _, clue in rows)
            summary.append(
                (name, len(grids), f"{len(long) / len(grids):.1f}", f"{in_s:.1f}", unclued)
            )
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in (("clues", clues), ("entries", entries)):
        chance.shuffle(rows)
        lines = (f"{number}|{text}\n" for number, (_, text) in enumerate(rows))
        (folder / f"{name}.txt").write_text("".join(lines), "utf-8")
        (folder / f"{name}.key").write_text(json.dumps([source for source, _ in rows]))
    print_table(("Grids", "Count", "Long entries a grid", "Ending in S", "Without a clue"), summary)


def score(folder):
    for name in ("clues", "entries"):
        sources, tallies = json.loads((folder / f"{name}.key").read_text()), defaultdict(Counter)
        for line in (folder / f"{name}.rated").read_text("utf-8").splitlines():
            number, rating, *_ = line.split()
            tallies[sources[int(number)]][int(rating)] += 1
        rows = (
            (source, tally.total(), *(f"{tally[n] / tally.total():.1%}" for n in (3, 2, 1, 0)))
            for source, tally in sorted(tallies.items())
        )
        print_table((name.title(), "Rated", "3", "2", "1", "0"), rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    commands = parser.add_subparsers(dest="command", required=True)
    drawing = commands.add_parser("draw")
    drawing.add_argument("archive", type=Path, help="a copy of doshea/nyt_crosswords")
    drawing.add_argument("folder", type=Path)
    drawing.add_argument("--seed", type=int, required=True, help="use a new one each time")
    commands.add_parser("score").add_argument("folder", type=Path)
    arguments = parser.parse_args()
    if arguments.command == "draw":
        draw(arguments.archive, arguments.folder, arguments.seed)
    else:
        score(arguments.folder)


if __name__ == "__main__":
    main()
