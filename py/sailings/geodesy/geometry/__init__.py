"""Geometry between lines of either kind: feet, meetings, areas, and edges that cross."""
