"""Runs a search in the background, and hands over each stage of its results."""

from collections.abc import Callable

from crossword_studio.errors import InputError
from crossword_studio.finder.results import Results
from crossword_studio.finder.searching import Query, search_in_stages
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.ui.tasks import Job, Tasks

_FIRST_SCREEN = 30  # rows


def start_search(
    tasks: Tasks,
    key: str,
    lexicon: Lexicon,
    query: Query,
    found: Callable[[Results], object],
    ended: Callable[[str], object],
) -> None:
    """`ended` is given the cause of a failure, or nothing."""

    def work(job: Job) -> str:
        try:
            for results in search_in_stages(lexicon, query):
                if job.cancelled:
                    break
                results.rows(0, _FIRST_SCREEN)  # clues are drafted here, and not while painting
                job.report(results)
        except InputError as error:
            return str(error)
        return ""

    tasks.start(work, ended, progress=found, key=key)
