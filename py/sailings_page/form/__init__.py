"""The boxes: what is in them, what typing does, and arriving by link, tool or example."""
