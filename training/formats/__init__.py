"""Questions, rosters and spreadsheets as files, and the marking of answers. No Django."""
