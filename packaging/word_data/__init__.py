"""Compiles the word data that ships in crossword_studio/data.

`sources` reads the build requirements and `ratings` reads resources/ratings. From them `lexicon/`
makes the word list, and `clues/` makes the WordNet file and the clue book. packaging/build_hook.py
runs the steps.
"""
