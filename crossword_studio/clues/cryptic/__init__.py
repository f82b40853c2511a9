"""Reading a cryptic clue as it is typed. The finder suggests wordplay; this only checks it.

letters.py  what the clue's own letters make: anagrams, hidden words, and near misses
devices.py  which devices each clue uses, by its letters, definitions and explanation
"""
