"""From a station's checked files to a `Station`, stage by stage."""
