"""Procedures as compiled: their steps, and the commands and plans that carry them out."""
