"""Compiles the word data that ships in crossword_studio/data.

`sources` reads the build requirements and `ratings` reads resources/ratings. From them `lexicon/`
makes the word list, `clues/` the WordNet file and the clue book, and `finder/` the word finder's
data. packaging/build_hook.py runs the steps.
"""
