"""Annealing by ruin and recreate. The entry point is `annealing.ruin_and_recreate`.

annealing.py   a step: ruin, recreate, then accept or undo by the Metropolis rule
ruin.py        takes a few words out
recreate.py    puts words in, greedily but with noise
trial.py       the step's undo log and its queue of moves
"""
