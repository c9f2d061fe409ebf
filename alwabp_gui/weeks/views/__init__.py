"""The closer looks at one job that can take the place of the board."""
