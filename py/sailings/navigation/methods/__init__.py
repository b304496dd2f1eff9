"""The papers' and the textbooks' methods, which record their working."""
