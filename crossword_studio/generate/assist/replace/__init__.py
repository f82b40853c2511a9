"""Replacing one word. The entry points are `refill_with` and `refill_without`, in refill.py.

free_squares.py   which letters may change
refill.py         the nearest fill of the squares around the word
"""
