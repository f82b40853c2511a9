"""Prints a data folder's published-answers.txt, from a copy of the doshea/nyt_crosswords archive.

python -m benchmarks.count_published ARCHIVE > DATA/published-answers.txt
"""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path


def count_answers(archive):
    """In how many puzzles each answer appears."""
    counts = Counter()
    for path in sorted(archive.glob("*/*/*.json")):
        try:
            answers = json.loads(path.read_bytes())["answers"]
            counts.update(filter(str.isalpha, {*answers["across"], *answers["down"]}))
        except (ValueError, KeyError, TypeError):
            print(f"{path} holds no readable puzzle", file=sys.stderr)
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("archive", type=Path, help="it holds YEAR/MONTH/DAY.json")
    if not (counts := count_answers(parser.parse_args().archive)):
        parser.error("no puzzle was found there")
    for answer, count in sorted(counts.items()):
        print(f"{answer};{count}")


if __name__ == "__main__":
    main()
