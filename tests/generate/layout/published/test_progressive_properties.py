"""The layout methods' properties, as they apply to one that also draws on the word list."""

from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from tests.checker import runs
from tests.generate.layout.helpers import checked_answers, lay_out

# So few letters make words that hide in, overlap and touch each other at every turn.
words = st.text("ABC", min_size=2, max_size=6)
themes = st.lists(words, min_size=1, max_size=10)
fillers = st.lists(words, max_size=40)
strategies = st.sampled_from(["rows", "columns"])


def progressive(theme, grid, listed, strategy):
    lexicon, options = Lexicon.from_words(listed), {"strategy": strategy}
    return lay_out(
        theme, grid, "progressive", options, lexicon=lexicon, steps=3000, first_only=True
    )


@given(themes, fillers, strategies, st.integers(3, 9), st.integers(6, 10))
def test_every_word_is_placed_once_or_accounted_for(stems, listed, strategy, height, width):
    theme = [*stems, *stems, *(stem[:5] + "E" for stem in stems)]
    outcome = progressive(theme, (height, width), listed, strategy)
    placed = checked_answers(outcome, {*theme, *listed})
    assert (outcome.grid.height, outcome.grid.width) == (height, width)
    assert placed & set(theme)
    assert set(outcome.unplaced) == set(theme) - placed
    assert all(outcome.unplaced.values())
    assert (outcome.status is Status.DONE) == (not outcome.unplaced)


@given(
    themes,
    fillers,
    strategies,
    st.lists(st.text("........#AB", min_size=7, max_size=7), min_size=6, max_size=6),
)
def test_paint_and_typed_letters_stay_in_any_grid(theme, listed, strategy, rows):
    outcome = progressive(theme, rows, listed, strategy)
    if outcome.grid is None:
        assert set(outcome.unplaced) == set(theme)
        return
    assert outcome.grid.without_pencil() == Grid.from_strings(rows)
    typed = set(runs([row.replace(".", "#") for row in rows]))
    assert set(runs(outcome.grid.to_strings())) <= {*theme, *listed} | typed
    if outcome.status is Status.DONE and len(typed) == len(
        runs([r.replace(".", "#") for r in rows])
    ):
        checked_answers(outcome, {*theme, *listed}, rows)
