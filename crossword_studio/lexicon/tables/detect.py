"""Working out a file's layout from its first lines: its separator, header and columns."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from crossword_studio.lexicon.tables.columns import (
    CLUE_FIRST,
    WORD_FIRST,
    Column,
    Guess,
    columns_of,
    guess_columns,
)
from crossword_studio.lexicon.tables.doubts import is_sentence
from crossword_studio.lexicon.tables.exports import deck_of
from crossword_studio.lexicon.tables.fields import (
    BEFORE_CLUE,
    TYPED_SEPARATORS,
    WEAK_SEPARATORS,
    Row,
    has_theme_signs,
    split_fields,
    split_rows,
)
from crossword_studio.lexicon.tables.headings import Role, is_total, role_of
from crossword_studio.lexicon.tables.layout import TableKind, TableLayout
from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.lexicon.tables.scores import NUMBER
from crossword_studio.lexicon.tables.separators import find_separator
from crossword_studio.lexicon.tables.source import CELL_BREAK
from crossword_studio.lexicon.tables.top_rows import split_off_top

WHOLE_LINES = "Each line is one answer"
EXCHANGED = "the column that is headed as the answers reads like clues"


def guess_layout(lines: Sequence[str], kind: TableKind, notes: Notes) -> Guess:
    """`notes` are told of any row above the entries that might have been meant as one."""
    deck = deck_of(lines)
    lines = [*[""] * deck.setting_lines, *lines[deck.setting_lines :]]
    separator = deck.separator or find_separator(lines, kind)
    rows = [_trimmed(row) for row in split_rows(lines, separator)]
    rows = [
        row for row in rows if row.fields and not lines[row.line - 1].lstrip('"').startswith("sep=")
    ]
    if len(rows) > 2 and is_total(rows[-1].fields[0]):
        rows.pop()
    if deck.headings and any(map(role_of, headings := split_fields(deck.headings, separator))):
        header: Row | None = Row(deck.setting_lines, headings)
    else:
        header, rows = split_off_top(rows, lines, kind, notes)
    start = header.line + 1 if header else rows[0].line if rows else deck.setting_lines + 1
    layout = TableLayout(separator, first_line=start)
    if header:
        return _by_headings(header, rows, layout, kind, deck.other_columns)
    guess = guess_columns(rows, layout, kind, deck.other_columns)
    if separator in (BEFORE_CLUE, *WEAK_SEPARATORS) and not guess.question:
        whole = {WHOLE_LINES: replace(layout, separator="")}
        return Guess(
            guess.layouts | whole,
            doubt="is taken for a word, and the rest of its line for its clue",
        )
    _note_unknown_header(rows, next(iter(guess.layouts.values())), notes)
    return _as_sentences(rows, layout, guess) or guess


def _trimmed(row: Row) -> Row:
    """Without empty fields at its end. Spaces stay, since they tell prose from columns."""
    fields = list(row.fields)
    while fields and not fields[-1].strip():
        fields.pop()
    return Row(row.line, fields)


def _by_headings(
    header: Row, rows: list[Row], layout: TableLayout, kind: TableKind, ignored: frozenset[int]
) -> Guess:
    """What the headings leave open, or get plainly wrong, is judged by the content."""
    if len(header.fields) == 1 and layout.separator in ("", BEFORE_CLUE, *WEAK_SEPARATORS):
        return Guess({WHOLE_LINES: replace(layout, separator="")})
    roles = dict(enumerate(map(role_of, header.fields)))
    columns = {column.index: column for column in columns_of(rows)}
    layout = _as_headed(layout, header, columns)
    extras = {at for at, role in roles.items() if role is Role.OTHER} if len(roles) > 2 else set()
    named = {at for at in (layout.word, layout.clue, layout.score, layout.mark) if at is not None}
    taken = ignored | extras | named
    if layout.word is None:
        if not columns.keys() - taken:  # then the words are there, whatever they are called
            return guess_columns(
                rows, TableLayout(layout.separator, first_line=layout.first_line), kind, ignored
            )
        return _with_words_by_content(guess_columns(rows, layout, kind, taken), layout)

    others = [
        c for at, c in columns.items() if at not in taken and (at in roles or len(roles) == 1)
    ]
    if kind is TableKind.SCORED:
        others = [column for column in others if roles.get(column.index) is not Role.OTHER]
    numbers = [column for column in others if column.mostly(NUMBER)]
    texts = [column for column in others if column not in numbers]
    if layout.score is None and kind is TableKind.SCORED:
        layout = replace(layout, score=next((c.index for c in numbers if not c.is_serial), None))
    doubt = ""
    if layout.clue is None and texts:
        likeliest = max(texts, key=lambda c: (roles.get(c.index) is Role.SIDE, c.words))
        layout = replace(layout, clue=likeliest.index)
        doubt = f"has its clue from column {likeliest.index + 1}" if len(texts) > 1 else ""
    if layout.clue is not None and layout.clue >= len(roles) - 1:
        layout = replace(layout, clue_runs_on=layout.separator != CELL_BREAK)
    return _if_headings_are_exchanged(layout, columns) or Guess({WORD_FIRST: layout}, doubt=doubt)


def _as_headed(layout: TableLayout, header: Row, columns: Mapping[int, Column]) -> TableLayout:
    """Of two columns with one role, the first that is not empty counts."""

    def first(*wanted: Role) -> int | None:
        found = [at for role in wanted for at, x in enumerate(header.fields) if role_of(x) is role]
        return next((at for at in found if at in columns), next(iter(found), None))

    score = first(Role.SCORE, Role.COUNT)
    if score is None:  # a rank is a score, unless it only counts the rows
        ranks = (at for at, field in enumerate(header.fields) if field.strip().lower() == "rank")
        score = next((at for at in ranks if at in columns and not columns[at].is_serial), None)
    word, clue, mark = first(Role.WORD), first(Role.CLUE), first(Role.MARK)
    return replace(layout, word=word, score=score, clue=clue, mark=mark)


def _with_words_by_content(guess: Guess, headed: TableLayout) -> Guess:
    """`guess` is of the columns that have no known heading."""
    layouts = {
        description: replace(
            reading,
            score=reading.score if headed.score is None else headed.score,
            clue=reading.clue if headed.clue is None else headed.clue,
            mark=reading.mark if headed.mark is None else headed.mark,
            clue_runs_on=reading.clue_runs_on and headed.clue is None,
        )
        for description, reading in guess.layouts.items()
        if reading.word is not None
    }
    return replace(guess, layouts=layouts)


def _if_headings_are_exchanged(layout: TableLayout, columns: Mapping[int, Column]) -> Guess | None:
    if layout.word is None or layout.clue is None or {layout.word, layout.clue} - columns.keys():
        return None
    answers, clues = columns[layout.word], columns[layout.clue]
    if len(answers.values) < 2 or not answers.reads_as_clues or 2 * clues.words > answers.words:
        return None
    exchanged = replace(layout, word=layout.clue, clue=layout.word, clue_runs_on=False)
    return Guess({CLUE_FIRST: exchanged, WORD_FIRST: layout}, EXCHANGED)


def _note_unknown_header(rows: list[Row], layout: TableLayout, notes: Notes) -> None:
    """A header in a language that is not known shows only as a row unlike all the others."""
    if layout.word is None or layout.clue is None or len(rows) < 4:
        return
    clues = [" ".join(row.fields[layout.clue :][:1]).split() for row in rows]
    is_curt = all(len(field.split()) == 1 for field in rows[0].fields) and len(clues[0]) == 1
    enough = 1 if layout.separator in TYPED_SEPARATORS else 0.6  # typed lists seldom have one
    stands_out = is_curt and sum(len(clue) > 1 for clue in clues[1:]) >= enough * (len(rows) - 1)
    word = "".join(rows[0].fields[layout.word :][:1]).strip()
    if stands_out or role_of(word) is Role.WORD:
        notes.doubt(rows[0].line, word, "is entered as an answer, but its row may be a header")


def _as_sentences(rows: list[Row], layout: TableLayout, guess: Guess) -> Guess | None:
    """Lines that nothing divides may be long answers, or words with clues after a space."""
    whole = [row.fields[0].strip() for row in rows if len(row.fields) == 1]
    sentences = [text for text in whole if is_sentence(text) and not has_theme_signs([text])]
    if len(sentences) < 2 or 2 * len(sentences) < len(rows):
        return None
    split = replace(layout, separator=BEFORE_CLUE, clue=1, clue_runs_on=True)
    return Guess(
        {WORD_FIRST: split, WHOLE_LINES: replace(layout, separator="")},
        "each line could be one long answer, or a word and its clue",
    )
