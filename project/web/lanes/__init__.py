"""Requests wait in lanes with capacity of their own, so that nothing slow delays a lever."""
