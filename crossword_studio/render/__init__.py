"""Painting grids and pages, for the screen and for paper. It needs Qt, but no widgets.

`styles.lay_out` turns a puzzle into pages (page.py) of placed lines, rules and grids, measured in
tenths of a point. The PDF writer in export.py, the printer and the preview all paint those pages.

    options.py        what to print
    styles.py         each style of page, from the words in page_text.py
    heads.py          what stands above the grid; solution_strip.py, what stands under it
    arranging.py      the grid (figure.py) and the clue columns (flow.py) on a sheet
    typesetting.py    breaks text into lines; blocks.py makes paragraphs and lists of them
    grid_painter.py   draws every grid, with geometry.py, grid_lines.py and glyphs.py
    book/             many puzzles as one book
"""
