"""What a person does with a station."""

from project.compatibility.old_paths import keep_working
from training.moved import MOVED

keep_working(MOVED)
