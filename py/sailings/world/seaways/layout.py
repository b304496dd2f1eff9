"""What the build and the search agree on about seaways.pack.

Nodes are on the coast's grid, which coast_tiles.py describes. They are in rows of 1°, from west to
east. After the counts of nodes and of edges come these columns:

    each node's row × FULL_TURN + x, less that of the node before
    its y within the row
    its grade, plus LAKE_FLAG if it is not on the sea
    how many edges leave it
    for each edge, the number of the node that it reaches, less that of its own, plus EDGE_BIAS

Each edge is there in both directions. Numbers are signed, of 32 bits and little-endian, with all of
a column's first bytes first.
"""

LAKE_FLAG = 8
EDGE_BIAS = 2**15  # keeps the differences positive, which packs better

# A node's grade is the number of these that exceed its distance from the shore.
GRADE_CLEARANCES_M = (1800, 900, 450, 220)
# What a mile costs at each grade. Ships keep to the wider channel unless it is much longer.
COST_FACTORS = (1.0, 1.08, 1.25, 1.6, 2.4)
