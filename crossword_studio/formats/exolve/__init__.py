"""Exolve, the text format of Exet and of many setters' web pages.

reader.py  finds the sections, in a file of their own or in a page
grid.py    the rows of squares with their decorators, both ways
clues.py   a clue's line, both ways: heading, clue, definition, enumeration and annotation
writer.py  the sections
"""
