"""The finder's searches. The window's list and the command line's flags follow from these."""

from typing import NamedTuple


class Mode(NamedTuple):
    name: str  # the command line's flag
    title: str
    metavar: str
    example: str
    summary: str
    note_heading: str = ""  # what the window calls its results' notes
    kinds: tuple[str, ...] = ()  # of result, if it has several


_CHANGES = ("phrase", "entry")
_SIDES = ("before", "after")

# fmt: off
TOPIC = Mode(
    "topic", "Topic", "TEXT", "ancient Egypt", "Familiar words that belong to a topic.", "Clue"
)
LIKE = Mode(
    "like", "More like these", "WORDS", "otter, beaver, heron",
    "More words that belong with these. Put commas between them.", "Clue",
)
PATTERN = Mode(
    "pattern", "Pattern", "P", "C?O*WORD",
    "? is any letter, * any run, @ a vowel, # a consonant, [AB] either and [^AB] neither.",
)
WORDPLAY = Mode(
    "wordplay", "Wordplay", "ANSWER", "MASTHEAD",
    "Ways to build an answer in a cryptic clue, those with the most familiar parts first.",
    "Wordplay",
    ("anagram", "charade", "container", "reversal", "deletion", "hidden", "hidden reversal",
     "homophone", "spoonerism"),
)
GROUPS = (
    (TOPIC, LIKE),
    (
        PATTERN,
        Mode("regex", "Regular expression", "R", r"^(..).*\1$",
             "Entries with a match anywhere in them. Use ^ and $ for the ends."),
        Mode("anagram", "Anagram", "LETTERS", "LISTEN",
             "Entries that use all these letters. ? is a blank tile."),
        Mode("from-letters", "From letters", "LETTERS", "CROSSWORD",
             "Entries that use some of these letters, the longest first. ? is a blank tile."),
    ),
    (
        Mode("add", "Add letters", "LETTERS", "B",
             "Add these letters to a word or a phrase. B turns rain check into brain check.",
             "From", _CHANGES),
        Mode("drop", "Drop letters", "LETTERS", "R",
             "Drop these letters from a word or a phrase. R turns free speech into fee speech.",
             "From", _CHANGES),
        Mode("swap", "Swap letters", "FROM:TO", "B:P",
             "Change some letters to others. B:P turns bear hug into pear hug.",
             "From", _CHANGES),
        Mode("sound", "Change a sound", "FROM:TO", "S:SH",
             "Change one sound to another. Spell them, as S:SH, or give two words, as seat:sheet.",
             "From", _CHANGES),
    ),
    (
        Mode("hidden", "Hidden word", "LETTERS", "CAT",
             "Phrases that hide these letters across the break between two words.", "Hidden"),
        Mode("ends", "Split between the ends", "LETTERS", "STAR",
             "Entries that start with some of these letters, and end with the rest.", "Ends",
             ("phrase", "word")),
        Mode("with", "Before or after", "WORD", "BALL",
             "Words that can go before or after this one, and phrases that have such words.",
             "As in",
             tuple(f"{which}{side}" for which in ("", "both ", "first word ", "last word ")
                   for side in _SIDES)),
        Mode("initials", "Initials", "LETTERS", "BB", "Phrases with these initials."),
        Mode("rhyme", "Rhymes", "WORD", "MOON", "Words and phrases that rhyme with this one.",
             kinds=("word", "rhyming phrase", "phrase")),
    ),
    (WORDPLAY,),
)
# fmt: on
MODES = {mode.name: mode for group in GROUPS for mode in group}
