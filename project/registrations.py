"""What the site itself has to do all the time."""

from project import broker, hooks
from project.ops import checkpoints

hooks.every_second.register(broker.note_web_alive)
hooks.every_second.register(checkpoints.checkpoint_if_due)
