"""Geometry between lines of either kind: nearest points, intersections and areas."""
