"""The routes and places that the user keeps."""
