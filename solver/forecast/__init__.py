"""Output on times that are partly estimates: its range, and plans chosen for it."""
