"""Reading the files of words that people write: theme lists, scored lists and clue files.

The entry point is `table.read_table`. In the order that a file passes through them:

    source.py       its lines, from text or a spreadsheet
    exports.py      what Anki's and Hunspell's files say about themselves
    separators.py   what divides a line
    fields.py       a line's fields
    top_rows.py     its title and its header, with headings.py for the names of columns
    columns.py      what each column holds, judged by its content
    detect.py       from all those, its `TableLayout` of layout.py
    totals.py       its row of totals
    table.py        its records
    tidying.py      an answer without its markup, notes and variants
    doubts.py       whether an answer has still swallowed something
    word_file.py    the records as a lexicon, with scores.py for their numbers
    theme_file.py   the records as theme words

A guess that is not safe raises `AmbiguousTableError`. Whatever is guessed, changed or left out
without asking is told to a `Notes` of notes.py.
"""
