"""Moved."""

from alwabp_gui.widgets.stopwatch.timing_panel import TimingPanel

__all__ = ["TimingPanel"]
