"""One panel for each tab of the page."""
