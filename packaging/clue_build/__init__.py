"""Compiles WordNet into the file from which clues are drafted."""

from contextlib import closing
from pathlib import Path

from crossword_studio.clues.wordnet import WORDNET_FILE, WordNet


def build(data_folder: Path) -> None:
    from clue_build.compiler import build_clue_data  # nltk is slow to import

    build_clue_data(data_folder / WORDNET_FILE.name)


def cluable(answers: list[str], data_folder: Path) -> set[str]:
    """Those of the answers that are sure to get a draft. Call `build` first."""
    with closing(WordNet(data_folder / WORDNET_FILE.name)) as wordnet:
        return set(wordnet.cluable_answers().intersection(answers))
