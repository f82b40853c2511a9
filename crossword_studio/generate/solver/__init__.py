"""The constraint solver for a grid with fixed blocks, and the optimiser of its fills.

Slots are the variables and words their values. The search maintains arc consistency, chooses slots
by dom/wdeg, backjumps by conflict sets, and restarts with phase saving. On a hard grid it tries the
likeliest words first, by iterative broadening. The optimiser is simulated annealing over a large
neighbourhood search. The entry points are `Solver` and `Optimiser`. docs/internals/fill.md explains
these terms.

The search, in reading order:

    solver.py        `Solver`, the Python face of one search
    state.py         its arrays, and the terms domain, lane and digit
    search.py        the main loop, backjumping, and the restart policy (`_should_restart`)
    heuristics.py    which slot comes next, and which word
    marginals.py     belief propagation, which guides those choices on a hard grid
    propagation.py   arc consistency, using domains.py, simd.py and repeats.py
    encoding.py      grids and lexicons as arrays, with grid_arrays.py and lexicon_arrays.py

The optimiser:

    costs.py         what a word's score costs
    optimiser.py     `Optimiser`; its kernel is annealing.py, with anneal_state.py and crossover.py

Using them in a run:

    problem.py       `FillProblem`: a request as a grid, rules and a region
    slices.py        `Slicer`: calls the kernels a slice at a time, asking the budget in between
    portfolio.py     the same problem on every thread
    nearest_fill.py  the fill that changes fewest pencilled letters
"""
