"""Draft clues, the clue bank and clue checks."""
