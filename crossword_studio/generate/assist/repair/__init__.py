"""Explaining and repairing a grid that has no fill. The entry point is `diagnose.diagnose`.

diagnose.py    the order of the work
conflicts.py   shrinks the solver's proof to a small unsatisfiable core, by deletion
explain.py     puts that core in plain words
changes.py     the changes that could end it, with block_changes.py and theme_changes.py
legality.py    whether a change keeps the style's rules and the user's answers
search.py      tries the changes in turn, with growing step limits, smallest first
"""
