"""Fills a benchmark's database. It runs in a process of its own, through `Server.prepare`."""
