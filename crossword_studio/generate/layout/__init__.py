"""Freeform layout: interlocking the theme words, with no pattern of blocks given.

The default method runs rounds of beam search, each followed by annealing with ruin and recreate
and by reworking patches with a narrow beam. It widens the beam from round to round. The entry point
is `default.generate`. In reading order:

    default.py       chooses between the strategy and padding, and loads the kernels
    driver.py        what happens around any method's search: preparing, padding and joining
    strategy.py      the rounds, growing and shrinking the grid, and then seeking crossings
    improver.py      the three searches that a round is made of
    tuning.py        what each word is worth to them
    beam/            beam search; `move_gain` in scoring.py there judges its moves
    ruin_recreate/   the annealing
    padding/         adding dictionary words
    problem/         from a request to words, givens and sizes, and from layouts back to grids
    board/           a layout as arrays, and one thread's run
    methods.py       the options that every layout method has
    published/       layout methods from papers
"""
