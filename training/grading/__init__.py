"""An event log in, findings and a score out. Plain Python."""
