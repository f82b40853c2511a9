"""Puzzle files, one module per format."""
