"""Generate: running a search, watching it, and choosing among its results.

feature.py       the menu commands, Stop among them
runner.py        `Runner`: starts a run on a worker, and stops it through its monitor
preferences.py   the user's options, which options_panel.py and fields.py show
word_limits.py   the options that are saved with the puzzle: minimum scores and other limits
player.py        plays the run's scenes on playback_grid.py, with effects.py and controls.py
report.py        says how the run ended; thumbnails.py offers its other results
"""
