"""The `sailings` command, which starts in `main`."""
