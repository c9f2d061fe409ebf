from solver.model.rotation import MAX_TOLERANCE  # noqa: F401
