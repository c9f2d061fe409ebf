"""The people of a centre: their paces, limits, attendance and learning."""
