"""Opening, saving and exporting puzzles, and keeping work safe from crashes."""
