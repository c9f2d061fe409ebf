"""The centre's week as a whole: crews from `staffing`, then each job's plans from `planning`."""
