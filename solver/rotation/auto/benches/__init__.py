"""Annealing over the whole week, with a bench for each task and each person in each period."""
