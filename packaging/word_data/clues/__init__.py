"""Compiles the two files from which clues are drafted.

`compiler` writes WordNet's: `meanings` reads the synsets and `screening` drops those unfit to
print, `word_forms` inflects, `usage` finds the senses that would mislead, and `answers` gathers
each answer's senses. `book` compiles resources/clue-book.
"""
