"""How fast the word finder answers, and how good its answers are.

    python -m benchmarks.finder speed
    python -m benchmarks.finder topics [FILE] [--show] [--without-lists]
    python -m benchmarks.finder anagrams FOLDER
    python -m benchmarks.finder sets

A topic file has a topic a line, perhaps followed by a bar and the words that anyone would expect.
FOLDER holds the Guardian's puzzles as JSON files, as ThomasAdam/guardian-cc on GitHub does.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import time
from itertools import pairwise
from pathlib import Path
from statistics import median

from benchmarks.data import HERE
from benchmarks.tables import print_table
from crossword_studio import api
from crossword_studio.errors import InputError
from crossword_studio.finder.entries import entries_of
from crossword_studio.finder.results import Filter
from crossword_studio.finder.searching import Query, prepare, search, search_in_stages
from crossword_studio.finder.topics.index import NO_LIST, topic_index
from crossword_studio.finder.topics.names import list_named
from crossword_studio.finder.topics.search import on_topic
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.text import to_answer

FIRST_SCREEN = 15  # rows
TOP = 30
# Each mode's queries include its costliest: the commonest letters, and the longest answers.
QUERIES = {
    "topic": ("Halloween", "ancient Egypt", "berries", "blacksmiths", "sheep farming"),
    "like": ("otter, beaver, heron", "flute, oboe, tuba, cello, harp, drum"),
    "pattern": ("C?O*WORD", "*E*", "@#@#@"),
    "regex": (r"^(..).*\1$", "E", "^[^AEIOU]+$"),
    "anagram": ("LISTEN", "CONVERSATIONAL?"),
    "from-letters": ("CROSSWORD", "PROCRASTINATION"),
    "add": ("B", "S", "E", "ING"),
    "drop": ("R", "E", "ER"),
    "swap": ("B:P", "E:A", "IN:OUT"),
    "sound": ("S:SH", "bit:beat", ":R"),
    "hidden": ("CAT", "ST", "EARTH"),
    "ends": ("STAR", "SS"),
    "with": ("BALL", "THE", "FIRE"),
    "initials": ("BB", "SS", "TLC"),
    "rhyme": ("MOON", "DAY", "NATION"),
    "wordplay": ("ERA", "MASTHEAD", "CARTHORSE", "PROCRASTINATION", "INTERCONTINENTAL"),
}
SET_QUERIES = (
    *(("add", "B"), ("drop", "R"), ("swap", "L:R"), ("hidden", "EAR"), ("ends", "STAR")),
    *(
        ("with", "BALL"),
        ("initials", "PP"),
        ("rhyme", "LIGHT"),
        ("topic", "space"),
        ("topic", "tea"),
    ),
)


def timed(query):
    """Milliseconds until a screenful of rows is ready, and until the last stage's is."""
    start, times = time.perf_counter(), []
    for results in search_in_stages(builtin_lexicon(), query):
        results.filtered(Filter()).rows(0, FIRST_SCREEN)
        times.append(1000 * (time.perf_counter() - start))
    return times[0], times[-1]


def command_milliseconds(mode, text):
    command = [sys.executable, "-m", "crossword_studio", "words", f"--{mode}={text}", "--limit=30"]
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return 1000 * (time.perf_counter() - start)


def speed(arguments):
    start = time.perf_counter()
    prepare(builtin_lexicon())
    print(f"Preparing, as the window does when it opens: {time.perf_counter() - start:.2f} s\n")

    def row(mode, texts):
        first, full = zip(*(timed(Query(mode, text)) for text in texts), strict=True)
        return mode, *(
            f"{ms:.0f}" for ms in (max(first), max(full), command_milliseconds(mode, texts[0]))
        )

    columns = "Search", "First results, worst ms", "All results, worst ms", "A whole command, ms"
    print_table(columns, (row(*item) for item in QUERIES.items()))


def topics(arguments):
    entries, hits, wanted = entries_of(builtin_lexicon()), 0, 0
    for line in filter(str.strip, arguments.file.read_text("utf-8-sig").splitlines()):
        topic, _, expected = (part.strip() for part in line.partition("|"))
        try:
            rows = on_topic(entries, topic, uses_lists=not arguments.without_lists).rows(0, TOP)
        except InputError:
            rows = []
        found = {row.answer.removesuffix("S") for row in rows}
        answers = [to_answer(word).removesuffix("S") for word in expected.split(",") if word]
        hits, wanted = hits + sum(answer in found for answer in answers), wanted + len(answers)
        is_listed = list_named(topic, topic_index()) != NO_LIST and not arguments.without_lists
        print(
            f"{topic} ({'listed' if is_listed else 'ranked'}):", end="\n" if arguments.show else " "
        )
        lines = (f"    {row.written}: {row.clue}" for row in rows)
        print("\n".join(lines) if arguments.show else ", ".join(row.written for row in rows))
    if wanted:
        print(f"\nThe top {TOP} hold {hits} of the {wanted} expected words ({hits / wanted:.0%}).")


def published_anagrams(folder):
    """An answer and two words in a row of its clue that have just its letters, but mixed."""
    for path in sorted(path for path in folder.rglob("*") if path.suffix.lower() == ".json"):
        for entry in json.loads(path.read_text("utf-8") or "{}").get("entries", ()):
            answer, words = entry.get("solution", ""), re.findall("[A-Z']+", entry["clue"].upper())
            for pair in pairwise(words):
                is_mixed = answer not in ("".join(pair), "".join(pair[::-1]))
                if len(answer) > 5 and sorted("".join(pair)) == sorted(answer) and is_mixed:
                    yield answer, pair


def anagrams(arguments):
    cases = sorted(set(published_anagrams(arguments.folder)))
    cases, places = random.Random(0).sample(cases, min(len(cases), arguments.count)), []
    for answer, pair in cases:
        results = search(builtin_lexicon(), Query("wordplay", answer)).filtered(
            Filter(kind="anagram")
        )
        wanted = sorted(word.lower() for word in pair)
        place = next((n for n, row in enumerate(results, 1) if sorted(row.parts) == wanted), None)
        places += [place] if place else []
        if not place and arguments.show:
            print(answer, *pair)
    shares = (
        sum(place <= top for place in places) / len(cases) for top in (10**9, FIRST_SCREEN, 50)
    )
    columns = (
        "Anagrams",
        "Found",
        f"In the first {FIRST_SCREEN}",
        "In the first 50",
        "Median place",
    )
    print_table(columns, [(len(cases), *(f"{share:.1%}" for share in shares), median(places))])


def sets(arguments):
    def row(mode, text):
        start = time.perf_counter()
        proposed = api.theme_sets(mode, text)
        seconds, how = time.perf_counter() - start, api.Search(first=True)
        designs = [api.design([f.written for f in one], search=how) for one in proposed[:3]]
        done = sum(design.status == "done" for design in designs)
        return f"{mode} {text}", len(proposed), f"{seconds:.2f}", f"{done} of {len(designs)}"

    prepare(builtin_lexicon())
    columns = "Search", "Sets", "Seconds", "Of the first three, designed and filled"
    print_table(columns, (row(*query) for query in SET_QUERIES))


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parts = parser.add_subparsers(required=True)
    added = {run: parts.add_parser(run.__name__) for run in (speed, topics, anagrams, sets)}
    for run, part in added.items():
        part.set_defaults(run=run)
    added[topics].add_argument("file", type=Path, nargs="?", default=HERE / "own-topics.txt")
    added[topics].add_argument("--show", action="store_true", help="print each word's clue too")
    added[topics].add_argument(
        "--without-lists", action="store_true", help="hide a topic's own list"
    )
    added[anagrams].add_argument("folder", type=Path)
    added[anagrams].add_argument("--count", type=int, default=500)
    added[anagrams].add_argument("--show", action="store_true", help="print those not found")
    arguments = parser.parse_args()
    arguments.run(arguments)


if __name__ == "__main__":
    main()
