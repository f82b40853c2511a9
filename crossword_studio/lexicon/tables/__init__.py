"""Reading the files of words that people write: theme lists, scored lists and clue files.

The entry point is `table.read_table`. In the order that a file passes through them:

    source.py       its lines, from text or a spreadsheet
    fields.py       a line's fields
    detect.py       its separator, and what each column holds
    table.py        its records
    word_file.py    those as a lexicon
    theme_file.py   those as theme words
"""
