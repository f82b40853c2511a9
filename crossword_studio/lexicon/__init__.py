"""Word lists, their scores and the pattern index."""
