"""What solvers are given besides printed pages. None of it can be read back as a puzzle.

web/          one .html file to solve in a browser
word/         a Word document, with editable clues
clue_text.py  the clues alone, for the clipboard
rich_text.py  users' text, made safe for HTML and XML, with its italics and underlining
"""
