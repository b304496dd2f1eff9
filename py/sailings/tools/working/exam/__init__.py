"""The textbook sailings, set out as a cadet would write them in an exam."""
