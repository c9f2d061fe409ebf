"""Changing a week that people have already been told."""
