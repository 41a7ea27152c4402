"""A station at work: trains, colleagues and faults. Plain Python, with no clock of its own."""
