"""Keeps the raters' capitals and punctuation, for crossword_studio.finder.written."""

import json
from collections.abc import Mapping
from pathlib import Path

from word_data.ratings import Rating


def write_irregular_forms(target: Path, ratings: Mapping[str, Rating]) -> None:
    forms = {
        entry.upper(): rating.text
        for entry, rating in ratings.items()
        if rating.grade and rating.text.replace(" ", "") != entry
    }
    target.write_text(json.dumps(forms, separators=(",", ":")))
