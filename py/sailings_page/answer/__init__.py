"""Working out the answer, and setting it out as figures, tables, print and batches."""
