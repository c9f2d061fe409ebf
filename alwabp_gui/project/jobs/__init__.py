"""A job: its tasks, times, estimates and rules, and their edits."""
