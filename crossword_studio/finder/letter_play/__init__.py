"""Searches for the material of American themes.

changes.py   add, drop or swap letters or sounds, in a whole entry or in one word of a phrase
             sound_names.py reads a change of sound as the user types it
hiding.py    a word across a phrase's break, or split between its ends
partners.py  words that go before or after a word, and phrases made of them
echoes.py    shared initials, and rhymes
spelling.py  patterns, regular expressions and anagrams
             matcher.py is the child process that matches an expression
"""
