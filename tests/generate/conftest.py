import pytest

from crossword_studio.lexicon.sources import builtin_lexicon


@pytest.fixture(scope="session")
def english():
    return builtin_lexicon()
