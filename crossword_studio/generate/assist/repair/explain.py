"""Says in plain words why a grid has no fill."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.generate.assist.repair.conflicts import Conflict, conflict_of, shrunk
from crossword_studio.generate.assist.slots import offset_of, pattern_of
from crossword_studio.generate.assist.small_searches import try_to_fill
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import Refusal
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.model.grid import BLANK, Entry
from crossword_studio.model.problem import Problem
from crossword_studio.model.prose import joined

# The most entries, words and letters that a message names.
_NAMED_ENTRIES = 6
_MOST_SHOWN = 12  # of a larger conflict, only the heart is shown
_NAMED_WORDS = 3
_NAMED_LETTERS = 8
_TIGHT_WORDS = 200  # an entry with more choices than this explains little
_SIDE_STEPS = 4000  # for a search that only adds detail to the message
_PROVING_STEPS = 100_000  # for finding again a proof that the fill has found once


def explain_failure(request: Request, is_proved: bool, budget: Budget) -> Problem | None:
    """Why a fill found nothing, even below the minimum scores. None if this search disagrees."""
    problem = FillProblem.of(request)
    solver = replace(
        problem, rules=replace(problem.rules, min_score=0, slot_min_scores={}, length_min_scores={})
    ).solver()
    found = try_to_fill(solver, budget, _PROVING_STEPS if is_proved else _SIDE_STEPS)
    if found is not (Verdict.IMPOSSIBLE if is_proved else Verdict.UNDECIDED):
        return None
    return explain(solver, shrunk(solver, conflict_of(solver, found), budget), budget)


def explain(solver: Solver, conflict: Conflict, budget: Budget) -> Problem | None:
    entries = [solver.grid.entries[solver.index_of[slot]] for slot in conflict.slots]
    if not entries:
        return None
    if not conflict.is_proved or len(entries) > _MOST_SHOWN:
        worst = entries[:_NAMED_ENTRIES]
        where = joined([entry.label for entry in _in_order(worst)])
        cells = replace(conflict, slots=conflict.slots[: len(worst)]).cells
        if not conflict.is_proved:
            return Problem(f"No fill was found or ruled out. The hardest part is {where}.", cells)
        count = f"No words fit all {len(entries)} entries of this area together."
        return Problem(f"{count} Most tries fail at {where}.", cells)
    entries = _in_order(entries)
    if len(entries) == 1:
        return Problem(_no_word(solver, entries[0]), conflict.cells)
    words = {entry: _Words(solver, entry) for entry in entries}
    reason = (len(entries) == 2 and _clash(solver, words)) or _no_combination(words)
    solver.begin(only=conflict.slots, lenient=True)
    if (
        solver.has_words_below_minimum()
        and try_to_fill(solver, budget, _SIDE_STEPS) is Verdict.FILLED
    ):
        reason += " Words below the minimum score would fit there."
    return Problem(reason, conflict.cells)


def _no_word(solver: Solver, entry: Entry) -> str:
    rules, lexicon = solver.rules, solver.rules.lexicon
    if len(entry.answer) not in lexicon.lengths:
        return f"{entry.label} needs {len(entry.answer)} letters, and no listed word has that many."
    fitting = lexicon.matching(entry.answer)
    if not len(fitting):
        return f"No word in the list fits {_named(entry)}."
    best = int(fitting[0])
    answer, score = lexicon.answer(best), int(lexicon.words.scores[best])
    refusal = rules.refusal(best, entry.slot)
    given = [other for other in solver.grid.entries if other.is_complete]
    if refusal is Refusal.REJECTED:
        fault = "has been rejected"
    elif same := next((other for other in given if other.answer == answer), None):
        fault = f"is already at {same.label}"
    elif refusal is Refusal.LOW_SCORE:
        fault = f"scores {score}, and the minimum is {rules.minimum(entry.slot)}"
    elif refusal is Refusal.OFFENSIVE:
        return f"No usable word fits {_named(entry)}: the best match may offend."
    elif refusal is Refusal.NO_CLUE:
        fault = "has no draft clue"
    elif refusal is Refusal.NOT_FOR_CHILDREN:
        fault = "is not a classroom word"
    elif refusal is Refusal.FOREIGN_USAGE:
        fault = f"is {'American' if rules.is_british else 'British'} English"
    elif refusal is Refusal.ABBREVIATION:
        fault = "is an abbreviation"
    else:
        near = next((e.answer for e in given if rules.repeats(fitting[:1], [e.answer])[0]), None)
        fault = f"is a near-duplicate of {near or 'a given answer'}"
    which = "only" if len(fitting) == 1 else "best"
    return f"No usable word fits {_named(entry)}: the {which} match, {answer}, {fault}."


class _Words:
    """What could go in an entry if it crossed nothing."""

    def __init__(self, solver: Solver, entry: Entry) -> None:
        self._lexicon, self._length = solver.rules.lexicon, len(entry.answer)
        solver.begin(only=[entry.slot])
        self.ids = (
            solver.candidates(entry.slot) if solver.propagate() else self._lexicon.matching("")
        )

    def letters_at(self, offset: int) -> list[str]:
        words = self._lexicon.words
        column = words.of_length(self._length)[self.ids - words.first_id[self._length], offset]
        return [self._lexicon.alphabet[code] for code in sorted(set(column.tolist()))]

    def described(self) -> str:
        if not 0 < len(self.ids) <= _NAMED_WORDS:
            return f"has {len(self.ids)} possible words"
        return f"can only be {joined([self._lexicon.answer(each) for each in self.ids], 'or')}"


def _clash(solver: Solver, words: dict[Entry, _Words]) -> str:
    """Two entries that cannot agree on the square they share, if that is the cause."""
    one, other = sorted(words, key=lambda entry: len(words[entry].ids))
    for at in set(one.slot.cells) & set(other.slot.cells):
        offered, wanted = (
            words[entry].letters_at(offset_of(solver.grid, entry.slot, at))
            for entry in (one, other)
        )
        if set(offered).isdisjoint(wanted) and 0 < len(offered) <= _NAMED_LETTERS:
            few = len(words[one].ids) <= _NAMED_WORDS
            cause = f"{words[one].described()}, so it needs" if few else "needs"
            return (
                f"{_named(one)} {cause} {joined(offered, 'or')} where it crosses {_named(other)}, "
                f"and no usable word for {other.label} has that."
            )
        if set(offered).isdisjoint(wanted):
            return f"{_named(one)} and {_named(other)} have no letter in common where they cross."
    return f"{_named(one)} and {_named(other)} would need the same word, or near-duplicates."


def _no_combination(words: dict[Entry, _Words]) -> str:
    labels = joined([entry.label for entry in words], most=_NAMED_ENTRIES)
    tightest = sorted(words, key=lambda entry: len(words[entry].ids))[:2]
    facts = [
        f"{_named(entry)} {words[entry].described()}"
        for entry in tightest
        if len(words[entry].ids) <= _TIGHT_WORDS
    ]
    return _sentences([f"No words fit {labels} together", ", and ".join(facts)])


def _in_order(entries: Sequence[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: (entry.slot.direction, entry.number))


def _sentences(parts: Sequence[str]) -> str:
    return " ".join(f"{part}." for part in parts if part)


def _named(entry: Entry) -> str:
    has_letters = entry.answer.strip(BLANK)
    return f"{entry.label} ({pattern_of(entry)})" if has_letters else entry.label
