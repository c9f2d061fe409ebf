"""The one dialog that holds all the settings of a week."""
