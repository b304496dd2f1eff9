"""Figures, tables and notes that a tool puts into its report."""
