"""Timing people at their tasks."""
