"""Many puzzles as the pages of one book. `binding.bind` is the entry point.

options.py        the trim sizes and the other choices; it needs no Qt
binding.py        puts the parts in order, numbers the pages and mirrors their margins
design.py         the margins and sizes of type that every page shares
puzzle_pages.py   a puzzle on one page or on a spread (spread.py)
front_matter.py   the title page, the copyright page and the contents
keys.py           the solutions, several to a page, and the clues' explanations
"""
