"""Compiles the built-in word list.

`evidence` gathers the sources and `morphology` relates words to their roots. An entry's grade is
its rating, or else comes from `grade_model`, which is fitted to the ratings on `features`.
`scoring` turns grades into scores, `british` adds British English, `flags` marks entries, and
`compiling` writes the arrays.
"""
