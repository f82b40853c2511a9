"""Fill methods from articles, for comparison and study. methods.py lists them.

Emogic's walks are backtracking in a fixed order, with optional conflict-directed backjumping:

    word_walk.py, letter_walk.py   the entry points and their kernels
    visit_orders.py                the fixed orders
    backjumping.py                 going back from a dead end
    walk_driver.py                 slices and restarts

Progressive search is a best-first local search that replaces one row word at a time:

    progressive_fill.py            the entry point
    progressive.py                 one search, in slices
    progressive_kernel.py          the algorithm

All share fill_driver.py (the theme and the outcome) and slot_board.py (a grid as arrays), which
board_map.py builds from word_sets.py and bitsets.py. The published layout and vary methods use
that board too.
"""
