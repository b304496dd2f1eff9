"""The boxes: what is in them, what typing does, and what carries over between tools."""
