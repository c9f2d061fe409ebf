"""A plan's stations as stacked bars, which the planner can adjust."""
