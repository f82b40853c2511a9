"""Word lists, their scores and the pattern index.

lexicon.py      `Lexicon`: scored words in arrays; index.py finds those that fit a pattern
library.py      the user's lists and edits (edits.py), merged into one lexicon by blocks.py
sources.py      the built-in list and list files; list_cache.py keeps them compiled
taste.py        maps a list scored 0-60 on to our scale, and marks a preferred list's words
tables/         reads word files of every kind
search.py       pattern and anagram search
spelling.py     the British spelling of an American word
offensive.py    decides which words are offensive; `WordRules` keeps those out of grids
duplicates.py   near-duplicates, from the words of an answer (phrases.py) and their roots
array_file.py   the memory-mapped file that holds a compiled lexicon
"""
