"""What a station is, in plain Python: its files, the model they compile to, and the engine."""
