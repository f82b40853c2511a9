"""The clue panel, and the clue bank's dialog."""
