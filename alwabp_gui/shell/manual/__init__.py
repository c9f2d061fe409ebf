"""The manual, read from the Markdown files of docs/."""
