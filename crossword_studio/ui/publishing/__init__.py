"""Test Solve, the web page, the Word document, and the grid and clues on the clipboard."""
