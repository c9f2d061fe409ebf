"""Work beside the window: jobs, compiling and their priorities."""
