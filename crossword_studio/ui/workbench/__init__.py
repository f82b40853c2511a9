"""The constructor's workbench, on top of generate/assist. feature.py puts it together.

look_ahead.py    keeps a search going; light.py and heat.py show what it knows
fill_panel.py    the candidates (candidate_list.py), and when there is no fill, repair_card.py
                 with its repair_list.py
listing_controls.py   filters and sorts the candidates; rescoring.py changes their scores
replacing.py     places and rejects words; limits.py edits minimum scores and rejections
requests.py      the request that all of those search with
check_panel.py   statistics and problems
snapshots.py     named copies of the grid, which snapshot_dialog.py compares
"""
