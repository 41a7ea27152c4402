"""What is proved: the station's model with trains on its track, and the dangers to exclude."""
