"""Explaining and repairing a grid that has no fill. The entry point is `diagnose.diagnose`.

diagnose.py    the order of the work
conflicts.py   shrinks the solver's proof to a small unsatisfiable core, by deletion
explain.py     puts that core in plain words
changes.py     a change that could end it; word_changes.py, minimums.py, block_changes.py and
               theme_changes.py each propose some
legality.py    whether a change keeps the style's rules and the user's answers
search.py      tries the changes in turn, with growing step limits, smallest first
unproved.py    the obvious changes that end the conflict, where no whole fill proves them
offers.py      a repair that was found, its description, and the order in which to offer several
"""
