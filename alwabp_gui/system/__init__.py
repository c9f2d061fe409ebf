"""What the application takes from its computer: folders, settings, language, a screen."""
