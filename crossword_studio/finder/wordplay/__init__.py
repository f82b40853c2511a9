"""Ways to build one answer from other words, for cryptic clues.

search.py    the entry point: gathers every device's parsings, and ranks them
parsing.py   `Parsing`, and how familiar its parts are
anagrams.py  of one to three words
letters.py   charades, containers, reversals and deletions
hidden.py    phrases that hide the answer
by_ear.py    homophones and spoonerisms
aids.py      what to write for a part or a device: synonyms, abbreviations and indicators
"""
