"""Work beside the window: its threads, compiling and their priorities."""
