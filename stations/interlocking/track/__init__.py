"""The track as a graph, and the NX routes over it."""
