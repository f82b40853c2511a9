"""What every layout search works on.

board.py         `Board`: the squares as arrays, and the terms cell, spot and contact
edits.py         kernels that change a board a word at a time
spans.py         finds where a word can go
canvas.py        `Canvas`: a board for Python code, which can also slide and resize
run.py           `LayoutRun`: one thread's budget and progress
top_layouts.py   the best distinct layouts of all threads
recorder.py      scenes for the animation
"""
