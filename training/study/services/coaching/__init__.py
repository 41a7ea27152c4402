"""What a teacher would say and do, worked out from the station. Plain Python."""
