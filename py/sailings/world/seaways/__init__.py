"""The shortest way by water: searched for in a graph, then pulled taut round the coast."""
