"""Proves a station's interlocking safe, or finds the way to an accident."""

from stations.proof.report import Report, Verdict
from stations.proof.verifying import DEFAULT_SECONDS, verify

__all__ = ["DEFAULT_SECONDS", "Report", "Verdict", "verify"]
