"""The small closed classes of English words by which glosses are taken apart."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = _words("""
    of in on at by for from to with without into onto over under between among about around through
    during against along across as like near upon within toward towards after before behind beyond
    above below beneath outside inside per up down out off away
""")
RELATIVES = _words("who that which")
CONJUNCTIONS = _words("or and")
DETERMINERS = _words("a an the its their one's some other")
MODALS = _words("can may will must cannot could might should would")
SINGULAR_PRONOUNS = _words("its his her itself himself he she it")
# Adjectives and participles that follow their noun: "a tool used for", "a bird native to".
POSTPOSITIVES = _words("""
    used having made native capable able suitable similar responsible resembling consisting
    containing equal smaller larger worn found full rich dug
""")
CLAUSE_OPENERS = _words("""
    that which who whose where when while having with used consisting containing characterized as
    bearing resulting including involving because so without
""")
PHRASE_OPENERS = _words("in for by from at on during through")
# A gloss that is cut after one of these has not yet said anything.
VAGUE_NOUNS = _words("""
    someone something somebody anything person people one thing act state quality condition part way
    manner place time order form kind type amount number group process property means fact degree
    extent point purpose result piece member object area being living used accordance accord
    relation respect contact conformity keeping addition response basis terms
""")
# These turn up in glosses on every subject.
GLOSS_FILLERS = _words("""
    various usually especially something someone person several numerous having small large genus
    type kind form object act state quality typically consisting
""")
# Words that tell a solver nothing by themselves.
EMPTY_WORDS = (
    PREPOSITIONS
    | DETERMINERS
    | CLAUSE_OPENERS
    | CONJUNCTIONS
    | MODALS
    | GLOSS_FILLERS
    | VAGUE_NOUNS
) | _words("""
    not is are was were be been has have had you your relating pertaining belonging related
    characteristic resembling concerning characterized marked showing make made cause become any
    certain particular very his her
""")
