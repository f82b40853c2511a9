import random
import re
import subprocess
import sys
from dataclasses import replace

import pytest

from crossword_studio.clues.draft import DraftKind
from crossword_studio.clues.drafting import (
    draft_missing,
    drafts_for,
    neighbour_in_difficulty,
)
from crossword_studio.clues.english.leaks import LeakGuard
from crossword_studio.clues.english.wordnet import WordNet, shipped_wordnet
from crossword_studio.errors import InputError
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord

WITHOUT_BOOK = Puzzle(Grid.blank(3, 3), uses_clue_book=False)


def drafts_without_book(answer, theme=()):
    return drafts_for(answer, replace(WITHOUT_BOOK, theme=tuple(map(ThemeWord, theme))))


def texts(answer, theme=()):
    return [draft.text for draft in drafts_without_book(answer, theme)]


@pytest.mark.parametrize(
    ("answer", "kind", "text"),
    [
        ("OBOE", DraftKind.DEFINITION, "Slender double-reed instrument"),
        ("OBOES", DraftKind.DEFINITION, "Slender double-reed instruments"),
        ("ATE", DraftKind.DEFINITION, "Took in solid food"),
        ("SHONE", DraftKind.DEFINITION, "Was bright by reflecting or casting light"),
        ("ADDSUP", DraftKind.DEFINITION, "Determines the sum of"),
        ("CROW", DraftKind.DEFINITION, "Black bird having a raucous call"),
        ("KNEECAP", DraftKind.SYNONYM, "Patella"),
        ("ICIER", DraftKind.DEFINITION, "Colder"),
        ("OUTER", DraftKind.OPPOSITE, "Opposite of inner"),
        ("MAHAL", DraftKind.PHRASE, "Taj ___"),
        ("WOODWIND", DraftKind.EXAMPLE, "Piccolo, e.g."),
        ("ICECREAM", DraftKind.KIND_OF, "Kind of frozen dessert"),
        ("TOES", DraftKind.PART_OF, "Foot parts"),
        ("FROST", DraftKind.DESCRIPTION, "American poet Robert"),
        ("MCMXC", DraftKind.RULE, "1990, in Roman numerals"),
        ("NNE", DraftKind.RULE, "Compass point at 22.5 degrees: Abbr."),
        ("QRST", DraftKind.RULE, "Letters between P and U"),
        ("144", DraftKind.RULE, "12 × 12"),
    ],
)
def test_kinds_and_forms(answer, kind, text):
    assert (kind, text) in [(draft.kind, draft.text) for draft in drafts_without_book(answer)]


def test_a_usage_example_is_blanked():
    usages = [draft.text for draft in drafts_for("BRAVE") if draft.kind is DraftKind.USAGE]
    assert usages
    assert all(re.fullmatch(r'"[^"]*___[^"]*"', text) for text in usages)


def test_abbreviations_are_marked_and_phrases_enumerated():
    assert texts("FBI")[0].endswith(": Abbr.")
    assert texts("DOC")[0].endswith(", for short")
    assert drafts_for("ICECREAM")[0].enumeration == "3,5"


def test_the_theme_chooses_the_sense():
    assert "fish" not in texts("BASS")[0]
    assert "fish" in texts("BASS", ["TROUT", "BASS", "SALMON", "PERCH", "CARP"])[0]
    assert texts("BASS", ["BASS"]) == texts("BASS")


@pytest.mark.parametrize(
    ("answer", "spelling", "clue"),
    [
        ("SWIMMER", "swimmer", "One who swims"),
        ("ATE", "eat", "Finished eating"),
        ("EATER", "eater", "One who ate"),
        ("MICE", "mouse", "More than one mouse"),
        ("ICECREAM", "ice cream", "Dessert made of cream"),
        ("SUNFLOWER", "sunflower", "Plant that faces the sun"),
        ("ADDSUP", "add up", "Tots up"),
        ("ONE", "one", "Someone"),
        ("ALOT", "alot", "A lot of"),
        ("SUNLIT", "sunlit", "Sunstruck"),
        ("OPIATE", "opiate", "Drug made from opium"),
        ("GRAYER", "gray", "More greyish"),
        ("OVERSEAS", "oversea", "Across the sea"),
        ("DEBAR", "debar", "Bar for a time"),
        ("ADVISE", "advise", "Give advice to"),
        ("UNUSABLE", "unusable", "Not capable of being used"),
        ("ANGULAR", "angular", "Measured by an angle"),
        ("UNDENIABLE", "undeniable", "Not possible to deny"),
        ("HAPPINESS", "happiness", "State of being happy"),
    ],
)
def test_giveaways_are_refused(answer, spelling, clue):
    guard = LeakGuard(answer, [spelling], shipped_wordnet())
    assert not guard.allows(clue)
    assert guard.allows("Quiz word")


def test_offensive_senses_are_skipped():
    assert not [text for text in texts("FRUITCAKE") + texts("SCREW") if "sex" in text.lower()]
    assert not [text for text in texts("SPADE") + texts("FROG") if re.search("Black|French", text)]
    assert texts("SPADE")


def test_drafts_are_tidy_and_every_cluable_word_has_one():
    lexicon = builtin_lexicon()
    flagged = (lexicon.words.flags & WordFlag.CLUABLE).nonzero()[0].tolist()
    rng = random.Random(1)
    answers = [lexicon.answer(word) for word in rng.sample(flagged, 300)]
    for answer in answers + rng.sample(sorted(shipped_wordnet().cluable_answers()), 300):
        assert texts(answer), answer
        for text in texts(answer):
            assert len(text) <= 100
            assert not text[0].islower()
            assert text.count("(") == text.count(")")
            assert answer not in re.findall(r"\w+", text.upper())


def test_easier_and_harder_go_opposite_ways():
    drafts = drafts_without_book("BRAVE")
    harder = neighbour_in_difficulty(drafts, drafts[0].text, harder=True)
    assert harder.difficulty > drafts[0].difficulty
    assert neighbour_in_difficulty(drafts, harder.text, False).difficulty < harder.difficulty
    hardest = max(drafts, key=lambda draft: draft.difficulty)
    assert neighbour_in_difficulty(drafts, hardest.text, harder=True) is None


def test_only_complete_known_entries_without_a_clue_are_drafted():
    grid = Grid.from_strings(["OBOE#OBOE#OBOE#QZXJ#OB.E#ΓΑΤΑ"])
    mine = Clue("Tuning note source", "OBOE")
    puzzle = draft_missing(Puzzle(grid, uses_clue_book=False).with_clue(grid.entries[0], mine))
    first, second, third, *rest = (puzzle.clues.get(entry.slot) for entry in grid.entries)
    assert first == mine
    assert second == Clue("Slender double-reed instrument", "OBOE", True, drafted_from="wordnet")
    assert third.text != second.text
    assert rest == [None, None, None]
    assert draft_missing(puzzle) == puzzle


def test_a_draft_avoids_the_grids_other_answers():
    alone, beside = (
        draft_missing(Puzzle(grid, uses_clue_book=False)).clue_text(grid.entries[0])
        for grid in (Grid.from_strings(["ATE"]), Grid.from_strings(["ATE#FOOD"]))
    )
    assert (alone, beside) == ("Took in solid food", "Took a meal")


def test_drafting_does_not_import_nltk():
    code = (
        "import sys; from crossword_studio.clues.drafting import drafts_for;"
        "assert drafts_for('OBOES') and 'nltk' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_missing_clue_data_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.sqlite: the clue data cannot be read"):
        WordNet(tmp_path / "absent.sqlite").senses("OBOE")
