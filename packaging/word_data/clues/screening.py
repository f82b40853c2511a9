"""Which of WordNet's meanings are unfit to print: slurs, sex, and glosses that demean people."""

import re
from collections.abc import Iterable

_OFFENSIVE_USAGES = {"ethnic_slur.n.01", "obscenity.n.02", "disparagement.n.01"}
_OFFENSIVE_GLOSS = re.compile(
    r"\b(?:offensive (?:terms?|names?|slang|words?)|derogatory|disparaging terms?|pejorative"
    r"|ethnic slur|(?:obscene|vulgar) (?:terms?|slang|words?)|term of (?:abuse|disparagement)"
    r"|(?:considered|sometimes|now|often) offensive|used (?:disparagingly|offensively)"
    r"|sexual(?:ly)? (?:intercourse|relations|activit|arous|attract|promisc|excit|stimul|partner"
    r"|(?:un)?faithful|attack|assault|abus|suggest|provoc|explicit|desir)"
    r"|have sex|prostitut|promiscuous|masturbat|penis|genitals|orgasm|homosexual|effeminate"
    r"|negro|retarded|subnormal intelligence|(?:unattractive|ugly|unpleasant)[a-z ]* (?:woman|girl)"
    r"|defecat|excrement|feces|fecal|street names?|terrorist|person of \w+ descent|ugly evil"
    r"|g[iy]ps(?:y|ies)|seductive|gay festiv|abnormal absorption with the self)",
    re.I,
)
_OFFENSIVE_NAME = re.compile(r"^G[iy]psy$|^Negro|^Oriental$")
_DATED_LABEL = re.compile(
    r"\b(?:crippled?|lunatics?|mulatto|(?:mongol|caucas|negr|austral)oid|heathens?|moslems?"
    r"|eskimos?|spinster|retardation|dark-skinned|illegitimate (?:offspring|child)"
    r"|primitive (?:people|tribe|societ|race)\w*|(?:insane|deformed) person|mental defective)\b",
    re.I,
)
_GROUP = (
    r"Jew(?:s|ess)?|Arabs?|Muslims?|Indians?|Africans?|Asians?|Catholics?|wom[ae]n|girls?|wife"
    r"|tribes?|peoples?"
)
_INSULT = (
    r"villainous|savage|barbarous|uncivilized|warlike|greedy|miserly|stupid|lazy|dirty|evil|wicked"
    r"|cunning|scolding|nagging|immoral|sinful|silly|frivolous|spiteful|malicious|fanatical"
    r"|slovenly|hysterical|domineering|scheming|dowdy|flirtatious|ill-tempered|fat|plump"
)
_INSULTED_GROUP = re.compile(rf"\b(?:{_INSULT})\b(?: \S+){{0,4}} (?:{_GROUP})\b")


def is_unfit(gloss: str, names: Iterable[str], usages: Iterable[str]) -> bool:
    """`usages` are the synsets that label it, as "obscenity" does."""
    return bool(
        _OFFENSIVE_GLOSS.search(gloss)
        or _DATED_LABEL.search(gloss)
        or _INSULTED_GROUP.search(gloss)
        or not _OFFENSIVE_USAGES.isdisjoint(usages)
        or any(map(_OFFENSIVE_NAME.search, names))
    )
