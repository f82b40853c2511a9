"""Designing a symmetric pattern of blocks or bars around theme answers, and filling it.

Simulated annealing moves blocks or bars, and the words of a ghost theme, under a cost for shape and
an estimate of fillability. The solver then tries each good pattern, and where it fails, the pattern
is annealed again. The entry point is `default.generate`. In reading order:

    default.py      the stages of a run: explore, rework and improve
    pacing.py       when each of them ends
    theme/          pairs the theme answers and places them
    pattern/        anneals the blocks or bars around them
    fill_check.py   fills patterns, and feeds failures back
    shortlist.py    the best distinct grids of all threads
    methods.py      the method's options
    templates.py    ready-made and saved patterns, for New Puzzle; no search uses them
"""
