"""The page: one state, pure events that change it, and a screen that is drawn from it."""
