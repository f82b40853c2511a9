"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.method import Method

METHODS: tuple[Method, ...] = ()
