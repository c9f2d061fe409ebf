"""Planning weeks: from a week to the solver and back, and their history. No Qt."""
