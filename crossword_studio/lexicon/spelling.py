"""The British spelling of an American word, where the spelling alone tells that it has one."""

import re
from functools import lru_cache

_PREFIX = "(?:un|re|dis|mis|de|be|non|over|under|anti|multi|tri|out|em|well|water)?"
_ENDING = "(?:s|ed|ing)?"

_OUR = (
    "arb|ard|arm|behavi|cand|clam|clang|col|demean|enam|endeav|fav|ferv|flav|harb|hon|hum|lab|"
    "neighb|od|parl|ranc|rig|rum|sav|savi|splend|succ|tum|val|vap|vig"
)
# British English drops the U too before -ous, -ary, -ation, -ise and the like.
_AFTER_OUR = (
    "s|ed|ings?|ers?|ful(?:ly)?|less(?:ly|ness)?|abl[ey]|ites?|itism|hoods?|ly|liness|y|ies|"
    "al(?:ly)?|isms?|(?<!humor)(?<!arbor)ists?|blind|fast|some|side|masters?|mongers?"
)
_RE = (
    "(?:epi|sub)?cent|(?:amphi)?theat|(?:micro)?fib|(?:milli|centi|deci)?lit|calib|somb|spect|"
    "(?:lack)?lust|meag|sab|scept|och|mit|louv|sepulch|reconnoit|goit|nit|saltpet|philt|accout|"
    "(?:kilo|centi|milli|nano|deci)met"
)
_DOUBLED_L = (
    "barrel|bevel|cancel|carol|channel|chisel|counsel|cudgel|dial|dishevel|drivel|duel|enamel|"
    "equal|fuel|funnel|gambol|gravel|grovel|gruel|initial|jewel|kennel|label|level|libel|marshal|"
    "marvel|medal|model|panel|parcel|pedal|pencil|pummel|quarrel|ravel|revel|rival|shovel|shrivel|"
    "signal|snivel|snorkel|spiral|stencil|swivel|tassel|tinsel|total|towel|travel|trial|tunnel|"
    "yodel"
)
_KEEPS_Z = "(?:.*siz|.*priz|.*seiz|maiz|baiz|beliz)(?:es?|ed|ers?|ing|able)"
_SIZE_IS_A_SUFFIX = "(?:.*(?:empha|synthe|hypothe|fanta|metasta|parenthe))siz.*"

LATIN_PHRASES = ("rigor mortis", "arbor vitae")  # the rules must not be given their words

_RULES = tuple(
    (re.compile(american), british)
    for american, british in (
        (f"^({_PREFIX}(?:{_OUR}))or(?=(?:{_AFTER_OUR})?$)", r"\1our"),
        (f"^({_RE})er(?=(?:s|ly|ness|pieces?|folds?|boards?|glass|goers?|lines?)?$)", r"\1re"),
        (f"^({_RE})er(?=(?:ed|ing)$)", r"\1r"),
        (f"^({_PREFIX}(?:{_DOUBLED_L}))(?=(?:ed|ings?|[eo]rs?|ous(?:ly)?)$)", r"\1l"),
        ("^(medal|panel|duel)(?=ists?$)", r"\1l"),
        ("^tranquil(?=i[tz])", "tranquill"),
        (
            f"^(?:(?!{_KEEPS_Z}$)|(?={_SIZE_IS_A_SUFFIX}))(.{{2,}}[iy])z(?=(?:es?|ed|ers?|ing(?:ly)?|able|ation(?:s|al)?)$)",
            r"\1s",
        ),
        ("^(def|off|pret)ense(?=(?:s|less)?$)", r"\1ence"),
        ("^(catal|anal|dial|epil|monol|prol|travel)og(?=s?$)", r"\1ogue"),
        ("^catalog(?=(?:ed|ing|ers?)$)", "catalogu"),
        ("^(enrol|fulfil|instil|distil|enthral|appal)l(?=(?:s|ments?)?$)", r"\1"),
        ("^(instal|(?:un)?skil|wil)l(?=(?:ments?|ful(?:ly|ness)?)$)", r"\1"),
        ("^(an|leuk|septic|tox)(?=emi(?:a|c)$)", r"\1a"),
        ("^(?=esthet)", "a"),
        (
            "^(an(?=esthe)|arch(?=eolog)|gyn(?=ecolog)|orthop(?=edi)|p(?=ediatr)|c(?=esarean))",
            r"\1a",
        ),
        (
            "^(h(?=em(?:oglob|ophil|orrh|atolog))|pal(?=eo(?:lith|ntol|zoic))|f(?=ec(?:es|al)$))",
            r"\1a",
        ),
        ("^(diarrh(?=ea$)|(?=esophag|estrogen|edema$))", r"\1o"),
        ("^(out)?maneuver(?=(?:s)?$)", r"\1manoeuvre"),
        ("^(out)?maneuver", r"\1manoeuvr"),
        ("^gray(?=(?:s|e[dr]|est|ing|ish|ness|scale|beards?)?$)", "grey"),
        ("^(snow|un)?plow(?=(?:s|ed|ing|m[ae]n|shares?|boys?)?$)", r"\1plough"),
        (f"^({_PREFIX}m|sm)old(?=(?:s|ed|ings?|y|ier|iest|er{_ENDING})?$)", r"\1ould"),
        (f"^molt(?={_ENDING}$)", "moult"),
        ("^(pick|pole|battle)?ax$", r"\1axe"),
        ("^coz(?=(?:y|ier|iest|ily|iness|ies|ied)$)", "cos"),
        ("^skeptic", "sceptic"),
        ("^sulf(?=ur|ate|ide|ite)", "sulph"),
        ("^pajama", "pyjama"),
        ("^mustache", "moustache"),
        ("^mollusk", "mollusc"),
        ("^airplane", "aeroplane"),
        ("^aluminum$", "aluminium"),
        ("^jewelry$", "jewellery"),
        ("^woolen(?=s?$)", "woollen"),
        ("^omelet(?=s?$)", "omelette"),
        ("^artifact", "artefact"),
        ("^specialt(?=y|ies)", "specialit"),
        ("^donut", "doughnut"),
        ("^licorice$", "liquorice"),
        ("^(pay)?check(?=books?$)|^(pay)check(?=s?$)", r"\1\2cheque"),
        ("^checkered$", "chequered"),
        ("^curb(?=(?:side|stones?)$)", "kerb"),
        ("^draft(?=(?:y|ier|iest|sm[ae]n)$)", "draught"),
        ("^practic(?=(?:ed|ing)$)", "practis"),
        ("^worship(?=(?:ed|ing|ers?)$)", "worshipp"),
        ("^mom(?=(?:s|my|mies)?$)", "mum"),
        ("^math$", "maths"),
    )
)


@lru_cache(1 << 14)
def british_spelling(word: str) -> str:
    """Of a word in lower case. TIRE, CHECK and their like depend on the sense, and stay."""
    for american, british in _RULES:
        word = american.sub(british, word, count=1)
    return word
