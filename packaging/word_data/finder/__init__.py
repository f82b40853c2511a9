"""Compiles the word finder's data: `sounds`, `written`, `parts_of_speech` and `topics`.

`texts` reads the clues, glosses and word lists for that index. `vectors` and `training` are no part
of the build: packaging/make_topic_model.py runs them, to remake two files of resources/finder.
"""
