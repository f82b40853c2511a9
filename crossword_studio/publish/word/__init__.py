"""The Word document: the grid as a picture, and everything else as text that can be edited.

document.py  what each kind of page holds
fitting.py   the sizes of grid and type that keep a page's contents on one sheet
writer.py    styles, columns and right-to-left text, through python-docx
"""
