"""Compiles the built-in word list from the build requirements.

`evidence` reads the sources, `morphology` relates words to their roots, `scoring` judges each
entry, and `compiling` writes the arrays that the program maps.
"""
