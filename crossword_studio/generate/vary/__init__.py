"""Finding other fills of a full grid.

The default method replaces one answer at a time, by having the solver refill a region that grows
with each conflict. The entry point is `default.generate`. In reading order:

    problem.py         which squares may change
    region_refill.py   one variation
    default.py         several variations, and the choice among them
    methods.py         the method's description
    published/         a paper's random walks
"""
