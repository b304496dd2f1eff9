"""The dialogs of what the user has saved: routes, places, earlier versions and backups."""
