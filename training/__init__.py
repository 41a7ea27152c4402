"""What a person does with a station."""

from project.old_paths import keep_working
from training.moved import MOVED

keep_working(MOVED)
