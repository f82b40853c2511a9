"""The word finder: topics, letter play and wordplay, searched in any lexicon.

Start at searching.py, which runs a `Query` in one of the modes of modes.py, and gives `Results`.

topics/          words that belong to a topic, with clues in its sense
letter_play/     changed, hidden and shared letters and sounds, for American themes
wordplay/        ways to build one answer, for cryptic clues
theme_sets.py    whole symmetric themes from any results
look_up.py       a word's senses, synonyms and related words

The searches share these:

results.py       `FoundWord` is one result, and `Results` sorts and filters many
entries.py       `Entries`: a lexicon's entries by hash, and split into words
single_words.py  `SingleWords`: those that are one word, and how familiar each is
sounds.py        pronunciations
written.py       capitals and punctuation
parts_of_speech.py  which words are usually nouns, verbs and so on
"""
