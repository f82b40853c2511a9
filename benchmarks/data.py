"""The benchmarks' inputs: a folder that the user names, or else one of our own making.

docs/internals/benchmarks.md says what a folder holds, and where the published inputs come from.
"""

import random
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
OWN_FOLDER = HERE.parent / "build" / "benchmark-inputs"
WELL_KNOWN = 5  # published puzzles
LONGEST_JUDGED = 6
WORD_SETS, WORD_SET_SIZES = 8, (26, 30, 100)
WORD_SET_LENGTHS = range(3, 14)


def add_data_argument(parser):
    help_ = "a folder of inputs (default: patterns, themes and words of our own)"
    parser.add_argument("data", nargs="?", type=lambda text: Path(text).resolve(), help=help_)


def read_scores(path):
    lines = (line.split(";") for line in path.read_text().splitlines())
    return {answer: int(number) for answer, number in lines}


def read_grids(data, pattern):
    """The rows of each grid whose name fits the pattern, by name."""
    paths = sorted((data / "fill").glob(f"{pattern}.txt"))
    return {path.stem: path.read_text().split() for path in paths}


def published(data):
    """How many published puzzles each answer has been in. Our own inputs have no such record."""
    path = data / "published-answers.txt"
    return read_scores(path) if path.exists() else {}


def well_known(answers, counts):
    """The share of the short answers that have been published often, as a table shows it.

    Long answers are left out, because a fresh phrase is a merit there.
    """
    answers = [answer for answer in answers if len(answer) <= LONGEST_JUDGED]
    if not (answers and counts):
        return "–"
    return f"{sum(counts.get(answer, 0) >= WELL_KNOWN for answer in answers) / len(answers):.1%}"


def own_inputs():
    """Writes the folder afresh, from the ready-made patterns, the built-in list and two files."""
    words = _listed_words()
    files = {f"fill/{name}.txt": rows for name, rows in _grids()}
    files["benchmark-words.txt"] = [f"{word};{score}" for word, score, _ in words]
    for number, theme in enumerate((HERE / "own-themes.txt").read_text().splitlines(), 1):
        files[f"themes/theme-{number:02}.txt"] = theme.split()
    familiar = sorted(
        w for w, _, is_familiar in words if is_familiar and len(w) in WORD_SET_LENGTHS
    )
    chance = random.Random(0)
    for size in WORD_SET_SIZES:
        for number in range(1, WORD_SETS + 1):
            files[f"layout/words{size}-{number}.txt"] = chance.sample(familiar, size)
    for name, lines in files.items():
        (OWN_FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
        (OWN_FOLDER / name).write_text("".join(f"{line}\n" for line in lines))
    return OWN_FOLDER


# The package is imported late, because window.py times its start-up.


def _listed_words():
    from crossword_studio.lexicon.lexicon import WordFlag
    from crossword_studio.lexicon.sources import builtin_lexicon
    from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

    lexicon = builtin_lexicon()
    scores, flags = lexicon.words.scores, lexicon.words.flags
    ids = (scores >= ACCEPTABLE_SCORE).nonzero()[0].tolist()
    return [(lexicon.answer(i), scores[i], bool(flags[i] & WordFlag.FAMILIAR)) for i in ids]


def _grids():
    from crossword_studio.generate.design.templates import shipped_templates

    for side in (5, 6):
        yield f"open{side}", ["." * side] * side
    for block in (HERE / "own-grids.txt").read_text().split("\n\n"):
        name, *rows = block.split()
        yield name, rows
    counts = Counter()
    for template in shipped_templates():
        grid = template.grid
        kinds = {
            ("american", 15): f"words{len(grid.entries)}",
            ("american", 21): "sunday",
            ("british", 15): "british",
        }
        if kind := kinds.get((template.style, grid.width)):
            counts[kind] += 1
            yield f"{kind}-{counts[kind]:02}", grid.to_strings()
