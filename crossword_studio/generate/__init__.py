"""Generators: every method takes a `Request` and a `Monitor`, and returns an `Outcome`.

Start with protocol.py (those types), monitor.py (Stop, Pause and scenes for a watcher) and
events.py. method.py is how a generator describes itself, and registry.py lists them all.

    fill/      fills a given pattern of blocks
    layout/    interlocks theme words as a freeform grid
    design/    finds a symmetric pattern around a theme, and fills it
    vary/      finds other fills of a full grid
    assist/    look-ahead, replacing a word, and repairs, for filling by hand
    solver/    the constraint solver and the optimiser, which all five use
    runtime/   kernels and their cache, the budget, and the rule on which words are allowed

Each task's package has methods.py (its options), default.py (the entry point of its default
method) and perhaps published/ (methods from papers, which no default needs). No package
re-exports anything, because that would load numba before it is needed.
"""
