"""Draft, final and revision: the output folder, signing, and verification."""
