"""What a station is."""

from project.compatibility.old_paths import keep_working
from stations.moved import MOVED

keep_working(MOVED)
