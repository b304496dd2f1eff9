"""The routes and places that the user keeps, as records in the browser's storage."""
