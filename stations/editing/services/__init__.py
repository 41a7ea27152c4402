"""A draft, from its start through its checks to an edition."""
