"""What every search runs on. Nothing here knows of any one algorithm.

budget.py        `Budget`: time, steps and threads. Its `may_run` is where Stop takes effect.
word_rules.py    `WordRules`: the one rule on which words are allowed, offensive ones included
linked_words.py  the words that suit a linked slot
coding.py        `coded_request`, which gives engines one character for each letter
kernel.py        `@kernel` and `@routine`, which compile a function with numba
kernel_cache.py  keeps compiled kernels on disk
stamp.py         tells when that cache is out of date
compile_progress.py  tells how far compiling has got
bits.py, rng.py  bit operations and random numbers for kernels
scenes.py        `DiffRecorder`, which animates a search that moves from full grid to full grid
"""
