"""Freeform layout of hand-picked words."""
