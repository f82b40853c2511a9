"""When each stage of a design should end, given the best grid so far."""

from crossword_studio.generate.design.pattern.run import DesignRun
from crossword_studio.generate.design.shortlist import Shortlist

# As shares of the run.
_SEEKING_MUSTS_UNTIL = 0.3  # then a first grid may lack some of a ghost theme
_PANGRAM_SHARE = 0.35  # the stages before the last are shortened to leave it this
_WORDS_THAT_NEED_THE_WHOLE_RUN = 60  # a grid with fewer entries ends sooner, in proportion


class Pacing:
    def __init__(self, run: DesignRun, shortlist: Shortlist) -> None:
        self._run, self._shortlist = run, shortlist
        self._musts = sum(answer.must for answer in run.ghost_answers)

    @property
    def has_sound_grid(self) -> bool:
        return bool(self._shortlist.ranked) and self._shortlist.ranked[0].meets_minimum

    def goes_on(self, until: float) -> bool:
        """Whether a stage that may last until this share of the run has more to do."""
        return self._run.budget.may_run(self._shortened(until) if self.has_sound_grid else until)

    def _shortened(self, until: float) -> float:
        run, best = self._run, self._shortlist.ranked[0]
        if run.wants_pangram and until == 1 and (best.missing or not run.request.first_only):
            return until
        if run.request.first_only:
            return until * _SEEKING_MUSTS_UNTIL * (best.musts_placed < self._musts)
        until *= 1 - _PANGRAM_SHARE * run.wants_pangram
        if len(best.ghosts_placed) < len(run.ghost_answers):
            return until
        # Minis and lattices have so few entries that more time brings nothing better.
        return until * min(1, run.targets.max_words / _WORDS_THAT_NEED_THE_WHOLE_RUN)
