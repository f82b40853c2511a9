"""What is known of English words, mostly from the compiled WordNet.

Read `wordnet` first. `inflection` and `agreement` put words and phrases in an answer's form,
`leaks` tells whether a clue gives its answer away, `terms` judges single words, and `keywords`
picks those that say what a text is about.
"""
