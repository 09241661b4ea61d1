"""A round as people save it: the round file, and its tables, numbers, dates and units."""
