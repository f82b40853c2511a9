"""The constructor's workbench, on top of generate/assist. feature.py puts it together.

look_ahead.py    keeps a search going; light.py and heat.py show what it knows
fill_panel.py    the candidates (candidate_list.py), which listing_controls.py filters and sorts,
                 and rescoring.py rescores
repair_card.py   says why an area has no fill, and offers repairs in repair_list.py
replacing.py     places and rejects words; limits.py edits minimum scores and rejections
requests.py      the request that all of those search with
check_panel.py   statistics and problems
snapshots.py     named copies of the grid, which snapshot_dialog.py compares
"""
