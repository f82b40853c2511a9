"""Help for filling by hand. Each part asks the solver many small questions.

lookahead/          is the grid fillable, and with which words in this slot?
replace/            changes one word, and as few others as it can
repair/             explains a grid that has no fill, and finds small changes that give it one
small_searches.py   the step-limited searches that they share
slots.py            answers and the squares that they lie in
"""
