"""The window. app.py starts it, and window.py assembles it from features, a folder each.

Features share a `Context` (context.py): the document, the cursor, the menus of the shell, the word
list, the runner of generators, and tasks.py, which does all background work.
"""
