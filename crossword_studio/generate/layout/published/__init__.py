"""Layout methods from papers, for comparison and study. methods.py lists them.

pebble_sand.py   a ranked queue with victim removal and a tabu list; ranking.py ranks the words
csp.py           best slot first, with random backtracking
anneal.py        simulated annealing, a word at a time
stepwise.py      what those three share; moves.py lists their legal moves
progressive.py   progressive search (see fill/published) on random patterns, which
                 progressive_patterns.py draws around the words of progressive_theme.py
"""
