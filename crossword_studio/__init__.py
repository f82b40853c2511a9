"""Crossword Studio: a construction assistant for crosswords."""

__version__ = "1.0.0"
