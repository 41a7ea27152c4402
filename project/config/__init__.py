"""What the settings are read from: the environment, the folders and the translations."""
