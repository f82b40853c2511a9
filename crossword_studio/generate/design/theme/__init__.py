"""Placing theme answers symmetrically. The entry point is `pairing.plan_theme`.

givens.py      the squares that are settled before the pattern search
pairing.py     pairs answers by length, or says why they cannot be symmetric
placement.py   draws random arrangements of the pairs
ghost.py       a British or barred theme, whose answers need no partners
seeds.py       picks a lively entry for a themeless to start from
offers.py      changes that would let an awkward theme fit
"""
