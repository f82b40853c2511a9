"""The panel of theme words.

panel.py       the panel and its commands
listing.py     `ThemeModel`: each word's place and partner; rows.py draws them and reorders them
word_card.py   edits the selected word, and marks its letters
reading.py     gets words from text, files and dialogs.py
edits.py       the changes that all of these make
"""
