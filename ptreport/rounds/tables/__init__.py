"""From a file to named cells: delimited text and workbooks, long or wide."""
