"""Filling a given pattern of blocks. The search itself is in the solver package.

The default method places the theme, finds a first fill with a parallel portfolio, and anneals it
until the time is up. The entry point is `default.generate`.

    default.py       the stages of a run, and its outcome
    theme_slots.py   ranks the slots that each theme word fits
    theme.py         tries placements of the theme, and proves each by filling around it
    pangram.py       works every letter of the alphabet into a fill
    methods.py       the method's options
    published/       fill methods from articles
"""
