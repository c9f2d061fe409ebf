"""The Today page: who is where, sick calls, and the evening's counts."""
