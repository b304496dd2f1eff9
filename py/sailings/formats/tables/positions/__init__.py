"""Positions in a table's columns, and among words."""
