"""Where shipped drafts come from, and which is offered first.

`ranking.Drafter` is the entry point. It weighs the book's clues by level and theme
(`theme_similarity`) against `rules` and WordNet's drafts. Those come from `senses`, which cuts
glosses (`glosses`, `names`), rewords any that leak (`rewording`) and falls back on `related`
meanings, and from `phrases`. `british` respells them all for a puzzle in British English.
"""
