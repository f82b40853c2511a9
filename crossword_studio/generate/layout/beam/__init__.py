"""Beam search, which adds one word at each level. The entry point is `search.Beam.extend`.

search.py           the loop over levels
expand.py           the kernel that finds each partial layout's best next words
scoring.py          the score of a move, and the estimate of what a layout can still gain
selection.py        keeps the best distinct children as the next beam
bitboards.py        rows and columns as integers
crossing_index.py   the words that can cross a letter, by the room that they need
"""
