"""What the application uses beyond the public API. It is no promise to other programs."""
