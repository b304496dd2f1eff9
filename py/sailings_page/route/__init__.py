"""What only the route tool does: editing, saving and exporting. It is loaded on first need."""
