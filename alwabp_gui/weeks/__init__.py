"""The Weeks page: tick who is away, plan, print."""
