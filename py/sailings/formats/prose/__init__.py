"""Positions in running text, such as a navigational warning or a statute."""
