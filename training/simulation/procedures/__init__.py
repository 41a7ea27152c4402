"""How far each procedure has come, which way its train goes, and whose turn it is."""
