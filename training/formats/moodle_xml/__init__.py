"""Moodle XML, the complete question format of Moodle."""
