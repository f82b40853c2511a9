"""Simulated annealing over patterns of blocks or bars. The entry point is `search.PatternSearch`.

search.py        cooling schedules, and successive halving over theme arrangements
run.py           `DesignRun`: what the threads share
lattices.py      where a British pattern starts from
candidate.py     one pattern; board.py is its arrays
annealing.py     the kernel; moves.py has its moves
ghost_words.py   the moves of a British or barred theme; ghost_theme.py makes their arrays
shape_cost.py    what an editor would object to, given the limits from targets.py
interlock.py     how well the parts of a British or barred pattern are joined
fillability.py   how hard a pattern will be to fill, from the word counts in profiles.py
"""
