from collections import Counter
from pathlib import Path

from crossword_studio.clues import stock
from crossword_studio.clues.leaks import LeakGuard
from crossword_studio.clues.wordnet import shipped_wordnet
from crossword_studio.model.text import to_answer


def test_no_answer_is_listed_twice():
    files = Path(stock.__file__).with_name("supplement").glob("*.txt")
    lines = [line for path in files for line in path.read_text("utf-8").splitlines()[1:]]
    counts = Counter(to_answer(line.split("|")[0]) for line in lines)
    assert len(counts) > 2000
    assert [answer for answer, count in counts.items() if count > 1] == []


def test_every_clue_is_short_capitalised_and_gives_nothing_away():
    faulty = []
    for answer, (spelling, *clues) in stock.stock_lines().items():
        guard = LeakGuard(answer, [spelling], shipped_wordnet())
        assert clues, answer
        faulty += [
            (answer, clue)
            for clue in clues
            if not 0 < len(clue) <= 70 or clue[0].islower() or not guard.allows(clue)
        ]
    assert faulty == []
