"""Tracks: their waypoints and rhumb legs, and how far the two kinds of line lie apart."""
