"""Starting a puzzle: the New Puzzle dialog and the sample themes."""
