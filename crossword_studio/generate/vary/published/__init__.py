"""The random walks of Booth, Chen, Macri and Malla, for study. methods.py lists them.

uniform.py, neural.py   the entry points, which differ in the odds of each change of a letter
random_walk.py          the walk; sampling.py is its kernel
network.py              the neural network; training.py makes its examples and caches it
"""
