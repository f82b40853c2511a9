"""The .xd text format: version 3, the draft of version 4, and the dialect of Puzzmo.

`reader` and `writer` handle the sections. `clues`, `rebus`, `design` and `xdown` (the markup in
clues and headers) each handle one small language inside them.
"""
