"""Painting grids and pages, for the screen and for paper."""
