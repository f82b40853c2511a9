"""Immutable puzzles and the pure functions that edit and inspect them."""
