"""Backups that do not depend on the kind of database, or on the release that restores them."""
