"""A request as engines need it, with one character for each letter. See model/stand_ins.py."""

from dataclasses import replace
from itertools import accumulate

from crossword_studio.generate.protocol import Request
from crossword_studio.model.answer_marks import NO_MARKS, AnswerMarks
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.model.stand_ins import coded
from crossword_studio.model.text import letters_of, to_answer


def coded_request(request: Request) -> Request:
    """`stand_ins.spelled_out` turns what an engine returns for it back into text."""
    puzzle, lexicon = coded_puzzle(request.puzzle), request.lexicon.for_engines
    is_same = puzzle is request.puzzle and lexicon is request.lexicon
    return request if is_same else replace(request, puzzle=puzzle, lexicon=lexicon)


def coded_puzzle(puzzle: Puzzle) -> Puzzle:
    grid, lettering = puzzle.grid, puzzle.lettering
    long_texts = {cell.text for row in grid.rows for cell in row if len(cell.text) > 1}
    texts = {*long_texts, *puzzle.theme_by_answer, *puzzle.rejected}
    codes = {text: coded(letters_of(text, lettering)) for text in texts}
    if all(text == code for text, code in codes.items()):
        return puzzle
    cells = {at: c._replace(text=codes[c.text]) for at, c in grid.items() if c.text in long_texts}
    return replace(
        puzzle,
        grid=grid.with_cells(cells),
        theme=tuple(_coded_word(puzzle, word) for word in puzzle.theme),
        rejected=frozenset(codes[answer] for answer in puzzle.rejected),
    )


def _coded_word(puzzle: Puzzle, word: ThemeWord) -> ThemeWord:
    answer, lettering = puzzle.answer_of(word), puzzle.lettering
    letters = letters_of(answer, lettering)
    if len(letters) == len(answer):
        return word
    spaced = " ".join(
        coded(letters_of(to_answer(x, lettering), lettering)) for x in word.text.split()
    )
    if not word.marks and spaced.replace(" ", "") == coded(letters):
        return replace(word, text=spaced)
    marks = word.marks.into_answer(word.text, lettering) if word.marks else NO_MARKS
    starts = list(accumulate(map(len, letters[:-1]), initial=0))
    by_letter = (
        frozenset(number for number, start in enumerate(starts) if start in indexes)
        for indexes in (marks.circled, marks.shaded, marks.joined)
    )
    return replace(word, text=coded(letters), marks=AnswerMarks(*by_letter))
