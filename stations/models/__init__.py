from stations.models.editions import Content, Edition, Station
from stations.models.signatures import Signature

__all__ = ["Content", "Edition", "Signature", "Station"]
