"""The project and its file: opening, saving, locks, recovery and the recent list."""
