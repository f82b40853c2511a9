"""The playable page: one .html file that needs no network. Nothing here needs Qt.

The grid and the clues are plain HTML, so they show and print even where scripts do not run. The
script, the styles and the page's own words are in resources/web; the script starts in page.js.

    page.py       puts the file together
    board.py      the squares as the page numbers them, and their markup
    data.py       what the script needs: the entries, the alphabet and the scrambled answers
    keyboards.py  the keys on a touch screen
"""
