"""Turning a run that meets a danger into a short drill that the simulator can act out."""
