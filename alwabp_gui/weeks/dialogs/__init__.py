"""The dialogs that a week's buttons open."""
