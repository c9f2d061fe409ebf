"""A plan of one line, its checks and edits, and the kept runs."""
