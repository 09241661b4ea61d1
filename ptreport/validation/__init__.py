"""Runs published examples on the installed program, and records the outcome."""
