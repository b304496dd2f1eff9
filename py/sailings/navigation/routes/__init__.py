"""A route: its waypoints and edits, laid off and timed, with its light and variation."""
