"""Whole jobs that span layers, shared by the window, the command line and the API.

requests.py     builds a `Request`, and loads the word lists for it
generating.py   runs a method, puts its grid in the puzzle and drafts the clues
explaining.py   the same, saying why a fill failed
repairing.py    a fill that repairs the grid instead of failing
batch.py        all of that as one call, for the command line and the API
finding.py      searches for words, and makes a theme from a topic
series.py       many different puzzles from one start
books.py        binds puzzle files into one PDF
progress.py     how those two report their progress
precompile.py   compiles kernels in a child process
checking.py     everything an editor would query in a puzzle
language_choice.py  sets a puzzle's language, and warns while it has none
exporting.py    writes any kind of file by its suffix
"""
