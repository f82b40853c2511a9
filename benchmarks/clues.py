"""Measures draft clues and the clue bank, and prints a Markdown table.

python -m benchmarks.clues [DATA] [--only drafts lemmas speed bank]
python -m benchmarks.clues --senses LISTS     (each theme word with its draft, to label)
"""

import argparse
import multiprocessing
import os
import random
import re
import resource
import sqlite3
import statistics
import string
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from benchmarks.data import add_data_argument, own_inputs, published, read_grids
from benchmarks.tables import print_table
from crossword_studio.clues.bank.importing import ClueImport
from crossword_studio.clues.bank.store import banked_drafts
from crossword_studio.clues.draft import DraftKind
from crossword_studio.clues.drafting import draft_missing, drafts_for
from crossword_studio.clues.english.wordnet import WORDNET_FILE
from crossword_studio.formats.files import read_puzzle
from crossword_studio.lexicon.offensive import is_offensive
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.text import to_answer

DRAWS = 10_000
LEMMAS = 5_000
EVERYDAY_SCORE = 70
BANK_LINES = 4_000_000
BANK_ANSWERS = 300_000


def draw(counts, seed, size):
    return random.Random(seed).choices(list(counts), list(counts.values()), k=size)


def halves(word, words):
    """The two words of each way to read it as a compound."""
    splits = ((word[:cut], word[cut:]) for cut in range(3, len(word) - 2))
    return {half for split in splits if words.issuperset(split) for half in split}


def leaks(answer, draft, words, stem):
    """Shares no code with the drafter's guard: Porter stems, and splits into everyday words."""
    answer = answer.lower()
    parts, start = {answer, *halves(answer, words)}, 0
    for length in map(int, re.findall(r"\d+", draft.enumeration)):
        parts.add(answer[start : start + length])
        start += length
    stems = set(map(stem, parts))
    return any(
        parts & {word, *halves(word, words)}
        or (len(word) > 2 and stem(word) in stems)
        or (len(answer) > 3 and answer in word)
        for word in re.findall(r"[a-z0-9]+", draft.text.lower().replace("'s", ""))
    )


def everyday_words():
    lexicon = builtin_lexicon()
    ids = (lexicon.words.scores >= EVERYDAY_SCORE).nonzero()[0]
    # THEORY and NOTION are no compounds.
    return {lexicon.answer(word).lower() for word in ids} - {"the", "ion"}


def measure_leaks(offered):
    from nltk.stem import PorterStemmer

    words, stem = everyday_words(), PorterStemmer().stem
    every = [(answer, draft) for answer, drafts in offered.items() for draft in drafts]
    leaking = [(answer, draft) for answer, draft in every if leaks(answer, draft, words, stem)]
    for answer, draft in leaking:
        print(f"leak: {answer}: {draft.text}", file=sys.stderr)
    yield "Longest draft", f"{max(len(draft.text) for _, draft in every)} characters"
    yield f"Leaks, in all {len(every):,} drafts on offer", len(leaking)


def measure_lemmas(data):
    with closing(sqlite3.connect(WORDNET_FILE)) as database:
        rows = database.execute("SELECT words FROM synset")
        lemmas = {to_answer(lemma): lemma for (words,) in rows for lemma in words.split("|")}
    drawn = random.Random(1).sample(sorted(lemmas), LEMMAS)
    offered = {answer: drafts_for(answer) for answer in drawn if not is_offensive(lemmas[answer])}
    single = [answer for answer in offered if lemmas[answer].isalpha()]
    for name, answers in (("WordNet lemmas", offered), ("of them that are one word", single)):
        share = sum(bool(offered[answer]) for answer in answers) / len(answers)
        yield f"With a draft, of {len(answers):,} {name}", f"{share:.1%}"
    yield from measure_leaks(offered)


def measure_drafts(data):
    if not (counts := published(data)):
        return
    answers = draw(counts, 1, DRAWS)
    offered = {answer: drafts_for(answer) for answer in set(answers)}
    firsts = [offered[answer][0] for answer in answers if offered[answer]]
    from_book = sum(draft.kind is DraftKind.BOOK for draft in firsts)
    short = sum(len(draft.text) < 50 for draft in firsts)
    yield f"Answers with a draft, of {DRAWS:,} drawn", f"{len(firsts) / DRAWS:.1%}"
    yield "First drafts that come from the book", f"{from_book / len(firsts):.1%}"
    yield "First drafts under 50 characters", f"{short / len(firsts):.1%}"
    yield from measure_leaks(offered)


def measure_speed(data):
    with tempfile.TemporaryDirectory() as folder:
        filled = Path(folder, "filled.ipuz")
        command = [sys.executable, "-c", "from crossword_studio.cli import main; main()", "fill"]
        command += [
            data / "fill" / f"{min(read_grids(data, 'sunday-*'))}.txt",
            "--first",
            "--seed",
            "1",
            "-o",
            filled,
        ]
        subprocess.run(command, check=True, capture_output=True)
        seconds = [in_new_process(time_drafting, filled) for _ in range(3)]
    yield "Drafting a 21×21, first use in a process", f"{statistics.median(seconds):.3f} s"


def time_drafting(path):
    puzzle = Puzzle(read_puzzle(path).puzzle.grid)
    start = time.perf_counter()
    draft_missing(puzzle)
    return time.perf_counter() - start


def measure_bank(data):
    rng = random.Random(1)
    letters = string.ascii_uppercase
    answers = ["".join(rng.choices(letters, k=rng.randint(3, 12))) for _ in range(BANK_ANSWERS)]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["CROSSWORD_STUDIO_HOME"] = folder
        source = Path(folder, "clues.txt")
        with source.open("w") as file:
            for line in range(BANK_LINES):
                file.write(f"{rng.choice(answers)}|A clue of the usual length, {line}\n")
        seconds, clues, megabytes = in_new_process(time_import, source)
        start = time.perf_counter()
        for answer in answers[:1000]:
            banked_drafts([answer])
        milliseconds = time.perf_counter() - start
    yield f"Importing {clues:,} clues", f"{seconds:.0f} s, {megabytes:.0f} MB peak"
    yield "Looking up an answer in that bank", f"{milliseconds:.2f} ms"


def time_import(source):
    importing = ClueImport(source, read_puzzle)
    start = time.perf_counter()
    importing.run()
    seconds = time.perf_counter() - start
    status = Path("/proc/self/status")  # on Linux, ru_maxrss would include the parent's peak
    if status.exists():
        return (
            seconds,
            importing.clues,
            int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1e3,
        )
    return seconds, importing.clues, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def in_new_process(function, argument):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, [argument])


def print_senses(path):
    """The file has a list a line, as in `Title: word, word`. The drafter gets no title."""
    for line in path.read_text("utf-8").splitlines():
        title, words = line.split(":")
        theme = tuple(ThemeWord(word.strip()) for word in words.split(","))
        puzzle = Puzzle(Grid.blank(3, 3), Style.FREEFORM, theme=theme)
        for answer in puzzle.theme_by_answer:
            drafts = drafts_for(answer, puzzle)
            print(title, answer, drafts[0].text if drafts else "", sep="|")


PARTS = {
    "drafts": measure_drafts,
    "lemmas": measure_lemmas,
    "speed": measure_speed,
    "bank": measure_bank,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--senses", type=Path, metavar="LISTS")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as empty_home:
        os.environ["CROSSWORD_STUDIO_HOME"] = empty_home  # or the user's clue bank would count
        if arguments.senses:
            print_senses(arguments.senses)
            return
        data = arguments.data or own_inputs()
        parts = (part for name, part in PARTS.items() if name in arguments.only)
        print_table(("Measure", "Result"), (row for part in parts for row in part(data)))


if __name__ == "__main__":
    main()
