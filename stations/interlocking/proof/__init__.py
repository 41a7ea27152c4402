"""Proves a station's interlocking safe, or finds the way to an accident."""

from stations.interlocking.proof.report import Report, Verdict
from stations.interlocking.proof.verifying import DEFAULT_SECONDS, verify

__all__ = ["DEFAULT_SECONDS", "Report", "Verdict", "verify"]
