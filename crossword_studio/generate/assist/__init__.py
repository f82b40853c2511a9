"""Help for filling by hand: looking ahead, explaining and repairing, on the filler's solver."""
