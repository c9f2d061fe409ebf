"""The board: everyone, grouped by job, on each day."""
