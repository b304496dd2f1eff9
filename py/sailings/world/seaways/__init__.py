"""The shortest way by water: searched for in a graph, then smoothed round the coast."""
