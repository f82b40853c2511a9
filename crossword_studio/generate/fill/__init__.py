"""Filling a given pattern of blocks from a lexicon."""
