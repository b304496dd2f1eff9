"""What is true of the Earth alone: its places, its coast, and the ways by sea."""
