"""A layout's inputs and outputs. The entry points are `prepare_problem` and `to_outcome`.

problem.py       `LayoutProblem`, and `Layout`, a result
words.py         which theme words can be placed, and which dictionary words may pad
word_arrays.py   those words as kernels read them, in tiers: must, nice and filler
givens.py        the user's blocks and letters
rebuses.py       the letters that stand for rebus squares during a search
sizes.py         the sizes that a grid may take
numbers.py       the words of a number crossword
outcome.py       grids, and why a word was left out
"""
