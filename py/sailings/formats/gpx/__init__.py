"""GPX, the format of plotters and apps."""
