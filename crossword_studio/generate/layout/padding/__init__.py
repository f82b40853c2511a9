"""Adding filler words, to reach a density. The entry point is `padding.pad_layout`.

padding.py             rounds of ruin and recreate with filler words
dense.py               for high densities: draws a pattern, and has the solver fill it
pattern_annealing.py   the kernel that draws that pattern
"""
