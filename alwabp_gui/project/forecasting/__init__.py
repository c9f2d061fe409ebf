"""How much a job will make: the one way in which the application gets and words output."""
