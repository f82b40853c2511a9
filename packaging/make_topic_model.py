"""Remakes the two trained files of resources/finder. The build does not need this.

    python packaging/make_topic_model.py vectors   # needs torch and transformers; downloads a model
    python packaging/make_topic_model.py ranker    # after new vectors, or a change to the evidence

Run it where the build requirements are installed, in a checkout whose word data is compiled.
"""

import argparse
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT), str(ROOT / "packaging")]


def main() -> None:
    from word_data.clues.book import read_book
    from word_data.finder.topics import write_index
    from word_data.finder.training import train_ranker
    from word_data.ratings import read_ratings

    from crossword_studio.clues.english.wordnet import shipped_wordnet
    from crossword_studio.finder.topics.index import INDEX_FILE, topic_index
    from crossword_studio.lexicon.sources import builtin_lexicon

    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", choices=("vectors", "ranker"))
    part = parser.parse_args().part
    book, ratings, wordnet = read_book(), read_ratings(), shipped_wordnet()
    if part == "vectors":
        from word_data.finder import vectors

        written = vectors.choose_terms(builtin_lexicon(), book, ratings, wordnet)
        vectors.write_vectors(written, vectors.encode(written), book, wordnet)
    write_index(INDEX_FILE, book, ratings, wordnet)
    if part == "ranker":
        train_ranker(topic_index())


if __name__ == "__main__":
    main()
