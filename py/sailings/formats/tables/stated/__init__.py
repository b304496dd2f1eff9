"""What titles, settings and comments state of a table's datum, units and times."""
