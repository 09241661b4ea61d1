"""Charts: a plain description, and its drawing with matplotlib."""
