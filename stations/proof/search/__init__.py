"""Looking for a run that meets a danger: with the engine first, then with the solver."""
