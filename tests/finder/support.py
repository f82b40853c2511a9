from crossword_studio.finder.results import Filter
from crossword_studio.finder.searching import Query, search
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon


def own_list(*answers, score=60):
    return Lexicon.from_scores(dict.fromkeys(answers, score), dict.fromkeys(answers, WordFlag.OWN))


def find(mode, text, lexicon=None, limit=None, **wanted):
    results = search(builtin_lexicon() if lexicon is None else lexicon, Query(mode, text))
    return list(results.filtered(Filter(**wanted)).first(limit))


def answers(*arguments, **wanted):
    return [found.answer for found in find(*arguments, **wanted)]
