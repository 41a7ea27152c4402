"""GIFT, the plain-text question format of Moodle."""
