"""Who works on which job, and when the orders will be done."""
