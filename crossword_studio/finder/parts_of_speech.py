"""The part of speech that each familiar word usually is, for many words at once."""

import json
from functools import cache

from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.storage.paths import WORD_DATA

PARTS_OF_SPEECH_FILE = WORD_DATA / "parts-of-speech.json"


@cache
def words_by_part_of_speech() -> dict[str, list[str]]:
    """By WordNet's letter for it. An inflected word goes with its dictionary form."""
    try:
        return json.loads(PARTS_OF_SPEECH_FILE.read_bytes())
    except (OSError, ValueError):
        raise missing_data_error(PARTS_OF_SPEECH_FILE) from None
