"""The two margins of the offensive screen."""

import re

# Screened, but acceptable to a constructor who switches the screen off. Slurs never are.
MILD = re.compile(
    r"\b(?:(?:bad|kick|smart|wise|hard|dumb|half)ass(?:es|ed|ery)?|(?:bull)?shit\w*|piss\w*"
    r"|goddam\w*|bastards?|wtf|omfg|lmfao|stfu|fubar)\b"
)

# These fail the breakfast test in any phrase, whatever its rating.
_WORDS = """
    abortion anal anus bdsm bowel clitoris condom diarrhea diarrhoea dominatrix ejaculate
    ejaculation enema erection excrement faeces fart fecal feces fetus foetus genital genitalia
    genocide gestapo gonorrhea herpes hitler himmler hooker horny klan klansman labia lynching
    molest molested molester molesting nazi nazism nsfw orgasm penis phallus pimp
    prostitute prostitution pubes pubic rectal rectum scrotum semen suicidal suicide
    swastika syphilis terrorism terrorist testicle torture tumor tumour urinate urine vagina
    vaginal vomit vulva crap crappy nipple brothel bimbo hussy
    boobs boobies gypsy gypsies gangrene leprosy testes mammy pecker bugger
"""
DISTASTEFUL = frozenset(word + ending for word in _WORDS.split() for ending in ("", "s", "es"))
