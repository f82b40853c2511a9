"""Many puzzles at once: generating a series, and making a book."""
