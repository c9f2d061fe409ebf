"""What surrounds the board: the buttons, the headline and the notes."""
