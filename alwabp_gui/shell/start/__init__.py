"""The page that the application opens on."""
