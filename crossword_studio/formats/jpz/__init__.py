"""The .jpz format of Crossword Compiler."""
