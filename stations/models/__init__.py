"""Stations, their editions and proofs, drafts, and signatures."""

from stations.models.acknowledgements import Acknowledgement
from stations.models.drafts import Draft, Review
from stations.models.editions import Content, Edition, Proof, Station
from stations.models.signatures import Signature

__all__ = [
    "Acknowledgement",
    "Content",
    "Draft",
    "Edition",
    "Proof",
    "Review",
    "Signature",
    "Station",
]
