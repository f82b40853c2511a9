"""Draft clues, the clue bank and clue checks.

Start at `drafting`, which is what the rest of the program calls. It chooses among:

bank/     the user's own clues, and those imported
book      the model-written clue book
sources/  drafts made from WordNet and by rule, and the ranking of all shipped drafts

`english/` is the knowledge of words that the sources share. `checks` and `status` judge a
puzzle's clues, whoever wrote them, and `cryptic/` checks their wordplay.
"""
