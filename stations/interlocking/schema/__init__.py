"""The shape of a station's files. docs/station-format.md describes it for authors."""
