"""The Orders page: what is due, when it will be done, and when more could be."""
