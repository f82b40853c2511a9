"""Look-ahead: propagation, then searches with growing step limits.

The entry point is `search.look_ahead`.

    state.py        `LookAheadState`: the question, and what is known so far
    search.py       the order of the work; it can list words before any kernel is compiled
    candidates.py   matches and ranks a slot's words; listing.py filters and sorts them
    proofs.py       the searches that prove or refute the grid and each candidate
    dead_areas.py   the parts that have no fill, which those searches then leave out
"""
