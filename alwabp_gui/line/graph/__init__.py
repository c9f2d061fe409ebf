"""The precedence graph: its layout, its diagram and the canvas that edits it."""
