"""The columns of a table: which are read, as what, and what is said of the rest."""
