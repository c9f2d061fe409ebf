"""The People page: one list for the centre, and what holds for each person in every job."""
