"""The closed word classes of English, which WordNet leaves out."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


ARTICLES = _words("a an the")
POSSESSIVES = _words("my your his her its our their ones thy")
PARTICLES = _words("""
    about across after along around at away back by down for from in into of off on onto out over
    through to under up upon with
""")
CONJUNCTIONS = _words("and or nor but if as than that so because while")
PRONOUNS = _words("""
    i me you he him she it we us they them this these those who whom whose what which mine yours
    hers ours theirs thee thou thine ye myself yourself himself herself itself ourselves
    themselves oneself anybody anyone anything everybody everyone everything somebody someone
    something whoever whatever whichever others
""")
AUXILIARIES = _words("""
    am is are was were be been being do does did has have had can could may might must shall
    should will would ought cannot
""")
CONTRACTIONS = _words("""
    im ive id ill youre youve youd youll hes shes weve theyre theyve theyd theyll thats whats
    whos theres heres lets isnt arent wasnt werent dont doesnt didnt hasnt havent hadnt cant
    couldnt shouldnt wouldnt wont mustnt aint shant itll
""")
_OTHERS = _words("""
    not no all any some how why when where there here then too very else amid amidst among
    amongst against before behind beside between beyond despite during per since toward towards
    unless until unto versus via whereas whether within without although though
""")
FUNCTION_WORDS = (
    ARTICLES | POSSESSIVES | PARTICLES | CONJUNCTIONS | PRONOUNS | AUXILIARIES | CONTRACTIONS
    | _OTHERS
) - {"back"}  # fmt: skip

TWO_LETTER_WORDS = _words("""
    ad ah am an as at ax be by do dr eh em ex go ha he hi id if im in is it la ma me mr my no of
    oh ok on or ow ox pa pi so st to tv uh um up us we ye yo
""")

# No editor minds these twice in a grid.
UNNOTICED_WORDS = {word for word in FUNCTION_WORDS if len(word) < 3} | _words("""
    the and for im id em oh ah so its
""")
