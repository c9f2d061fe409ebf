"""What surrounds the tabs: the list of weeks, the buttons, the summary and the notes."""
