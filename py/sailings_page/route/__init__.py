"""What is special to the route tool: editing, saving and files. `desk` is the way in."""
