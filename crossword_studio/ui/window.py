"""Assembles the main window from its features."""

from crossword_studio.ui.context import Context


def build_window() -> Context:
    return Context()
