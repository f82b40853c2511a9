"""Words that belong to a topic. docs/internals/word-finder.md explains the method.

search.py    the entry point: a topic's own list if it has one, and then what the ranker finds
names.py     finds that list, mends a misspelt name, and names related lists
subject.py   reads what the user typed as terms that have vectors
index.py     the compiled data: terms and their vectors, short texts about them, and word lists
evidence.py  what ties each term to a subject
ranker.py    small networks that weigh the evidence
rows.py      checks the words against the user's lists
clue.py      picks the clue that has the topic's sense
"""
