"""Learning a station: the path, the coach, failures, the debrief and recall."""
