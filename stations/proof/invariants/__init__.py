"""Showing that a danger cannot arise: binary invariants first, then IC3 on a SAT solver."""
