"""Look-ahead: propagation, then searches with growing step limits.

The entry point is `search.look_ahead`.

    state.py        `LookAheadState`: the question, and what is known so far
    search.py       the order of the work; it can list words before any kernel is compiled
    candidates.py   matches, filters and ranks a slot's words
    proofs.py       the searches that prove or refute the grid and each candidate
"""
