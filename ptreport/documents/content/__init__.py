"""What each document shows, as tables, charts and sentences that templates only lay out."""
