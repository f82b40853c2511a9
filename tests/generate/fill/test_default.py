import itertools
import random
import threading
from dataclasses import replace

import pytest

from crossword_studio.generate.events import Place, Remove
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Status
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.duplicates import shared_root
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import PENCILLED_BLOCK, VOID, Cell, Direction, Grid, Slot
from crossword_studio.model.puzzle import Puzzle
from tests.checker import fill_faults
from tests.generate.fill.support import MIDI, answers, fill, puzzle_of


def _mean_score(outcome, lexicon):
    return sum(map(lexicon.score, answers(outcome))) / len(answers(outcome))


def test_it_is_the_default_method():
    assert find_method(Task.FILL).load().__module__.endswith("fill.default")


@pytest.mark.parametrize("name", ["themed-01", "sunday-01", "british-01", "words70-01"])
def test_published_patterns_fill(shared_data, english, name):
    rows = (shared_data / "fill" / f"{name}.txt").read_text().split()
    outcome = fill(rows, english, steps=1_000_000)
    assert outcome.status is Status.DONE
    assert not fill_faults(rows, outcome.grid.to_strings(), english)


def test_generated_letters_are_pencilled_and_markings_stay(english):
    marks = {(0, 0): Cell(circled=True), (2, 2): Cell(text="T"), (0, 4): PENCILLED_BLOCK}
    grid = fill(Puzzle(Grid.from_strings(MIDI).with_cells(marks)), english).grid
    assert grid[0, 0].circled and grid[0, 0].pencilled and grid[1, 1].pencilled
    assert (grid[2, 2], grid[0, 4]) == (Cell(text="T"), PENCILLED_BLOCK)


def test_a_given_answer_need_not_be_listed_and_is_not_repeated():
    lexicon = Lexicon.from_scores({"CAT": 99, "DOG": 50})
    assert answers(fill(["CAT#...#ZZΩ"], lexicon)) == ["CAT", "DOG", "ZZΩ"]


def test_a_full_grid_is_done_as_it_stands():
    assert fill(["QQ", "XZ"], Lexicon.from_words(["AB"]), first_only=False).status is Status.DONE


def test_an_impossible_grid_names_the_slot(english):
    outcome = fill(["...#QXZ."], english)
    assert (outcome.status, outcome.grid) == (Status.IMPOSSIBLE, None)
    assert outcome.problems[0].message == "No usable word fits 2-Across (QXZ.)"
    assert outcome.problems[0].cells == ((0, 4), (0, 5), (0, 6), (0, 7))


def test_the_fill_works_through_a_rebus():
    grid = Grid.from_strings(["...", "#.#", "#.#"]).with_cells({(0, 1): Cell(text="ART")})
    lexicon = Lexicon.from_words(["PARTY", "ARTSY", "CAT", "ATE"])
    assert answers(fill(Puzzle(grid), lexicon)) == ["PARTY", "ARTSY"]


def test_bars_and_voids_end_words_and_a_lone_square_gets_a_letter():
    grid = Grid.blank(1, 7).with_cells({(0, 1): Cell(bar_after=True), (0, 5): VOID})
    outcome = fill(Puzzle(grid), Lexicon.from_words(["AB", "CDE", "VWXYZ"]))
    assert outcome.grid.to_strings() == ["ABCDE#A"]


@pytest.mark.parametrize("size", [26, 32, 33, 65, 200])
@pytest.mark.parametrize("length", [5, 17, 40])
def test_any_alphabet_and_any_length(size, length):
    chance = random.Random(size)
    letters = [chr(0x4E00 + code) for code in range(size)]
    words = {"".join(chance.choices(letters, k=length)) for _ in range(3000)}
    rows = ["." * length, *["." + "#" * (length - 2) + "."] * (length - 2), "." * length]
    outcome = fill(rows, Lexicon.from_words(words))
    assert not fill_faults(rows, outcome.grid.to_strings(), words)


def test_the_largest_grid(english):
    """A lattice in which entries have seven letters, but for those at the edges."""
    rows = [
        "".join(
            "#" if (r % 2 and c % 2) or (c % 8, r % 4) in {(7, 0), (3, 2)} else "."
            for c in range(100)
        )
        for r in range(100)
    ]
    rows = [
        "".join("#" if (r % 8, c % 4) in {(7, 0), (3, 2)} else sign for c, sign in enumerate(row))
        for r, row in enumerate(rows)
    ]
    outcome = fill(rows, english)
    assert not fill_faults(rows, outcome.grid.to_strings(), english)


def test_flags_and_rejected_words_are_obeyed():
    scores = {"AAA": 90, "BBB": 80, "CCC": 70, "DDD": 60}
    flags = {"AAA": WordFlag.OFFENSIVE, "BBB": 0, "CCC": WordFlag.CLUABLE, "DDD": WordFlag.IN_BOOK}
    flags = {word: flag | WordFlag.OWN for word, flag in flags.items()}
    lexicon, puzzle = Lexicon.from_scores(scores, flags), puzzle_of(["..."])

    def best(puzzle, **fields):
        return answers(fill(puzzle, lexicon, first_only=False, **fields))

    assert best(puzzle) == ["BBB"]
    assert best(puzzle, allow_offensive=True) == ["AAA"]
    assert best(puzzle, cluable_only=True) == ["CCC"]
    assert best(replace(puzzle, rejected=frozenset({"CCC"})), cluable_only=True) == ["DDD"]


def test_a_slot_has_its_own_minimum_and_low_entries_are_marked():
    lexicon = Lexicon.from_scores({"AAA": 80, "BBB": 30})
    second = Slot(0, 4, Direction.ACROSS, 3)
    outcome = fill(puzzle_of(["...#..."], slot_min_scores={second: 20}), lexicon)
    assert (outcome.status, answers(outcome)) == (Status.DONE, ["AAA", "BBB"])
    outcome = fill(["A..#..."], lexicon)
    assert outcome.status is Status.PARTIAL
    assert [(p.message, p.cells) for p in outcome.problems] == [
        ("2-Across, BBB, scores 30; the minimum is 50", second.cells)
    ]


@pytest.mark.parametrize("row", ["SWIM#SWIMMIN.", "SWIMM.NG#SWIMM.RS"])
def test_near_duplicates_are_refused_unless_allowed(english, row):
    assert fill([row], english).status is Status.IMPOSSIBLE
    assert fill([row], english, allow_near_duplicates=True).status is Status.DONE


def test_improving_raises_the_score_and_keeps_every_rule(english):
    first = fill(MIDI, english)
    better = fill(MIDI, english, first_only=False, steps=30_000)
    assert not fill_faults(MIDI, better.grid.to_strings(), english)
    assert _mean_score(better, english) > _mean_score(first, english) + 5
    assert not any(shared_root(*pair) for pair in itertools.combinations(answers(better), 2))


def test_seeds_give_really_different_fills(english):
    fills = [set(answers(fill(MIDI, english, seed=seed))) for seed in range(5)]
    assert all(len(a & b) < len(a) / 4 for a, b in itertools.combinations(fills, 2))


def test_threads_give_a_valid_fill(english):
    rows = ["......"] * 5
    outcome = fill(rows, english, threads=3, first_only=False, steps=60_000)
    assert not fill_faults(rows, outcome.grid.to_strings(), english)
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("fill")]


class _Recorder(Monitor):
    def __init__(self):
        super().__init__(watched=True)
        self.scenes = []

    def show(self, start, events):
        super().show(start, events)
        self.scenes += filter(None, [self.take_scene()])


def test_watching_changes_nothing_and_shows_real_events(english):
    monitor = _Recorder()
    watched = fill(MIDI, english, monitor, first_only=False, steps=5000)
    assert watched == fill(MIDI, english, first_only=False, steps=5000)
    assert monitor.best == watched.grid
    assert monitor.progress.placed == monitor.progress.wanted == len(answers(watched))
    assert monitor.progress.backtracks > 0
    assert monitor.scenes[0].start == Grid.from_strings(MIDI)
    kinds = set()
    for scene in monitor.scenes:
        placed = {}
        for event in scene.events:
            kinds.add(type(event))
            assert event.answer in english and len(event.answer) == event.slot.length
            if isinstance(event, Place):
                assert event.slot not in placed
                placed[event.slot] = event.answer
            else:
                at_start = scene.start.entry_at(event.slot[:2], event.slot.direction).answer
                assert event.answer == placed.pop(event.slot, at_start)
    assert kinds == {Place, Remove}


def test_stop_keeps_the_best_so_far(english):
    class Impatient(Monitor):
        def running(self, seconds):
            if self.best is not None:
                self.stop()
            return super().running(seconds)

    outcome = fill(MIDI, english, Impatient(), first_only=False, steps=None, threads=2)
    assert outcome.status is Status.DONE
    assert not fill_faults(MIDI, outcome.grid.to_strings(), english)
