"""The Find Words window.

feature.py       its commands in the Words menu
dialog.py        `FinderDialog`: chooses the search, and joins up these parts
background.py    runs a search on a thread, for the clue panel too
filter_bar.py    lengths, score and kind
result_table.py  the results, sorted by a click on a heading
footer.py        the buttons; using.py puts results in the theme, the grid or a worksheet
set_list.py      whole theme sets
look_up_pane.py  a word's senses, or the aids to a piece of wordplay
word_links.py    lists of words that can be clicked, which the clue panel also uses
"""
