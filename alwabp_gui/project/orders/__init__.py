"""Orders, and the output that was counted."""
