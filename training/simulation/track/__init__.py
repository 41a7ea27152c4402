"""Trains on the track: what they occupy, what their drivers see, and the roads ahead of them."""
