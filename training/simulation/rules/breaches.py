"""A rule that a command broke, as it goes into the log."""

from dataclasses import dataclass

from stations.interlocking.model import PartId
from stations.interlocking.text import Text
from training.simulation.events import Kind, stored
from training.simulation.state.world import World


@dataclass(frozen=True, slots=True)
class Breach:
    """`steps` are those that should have come first, as `JOB.INDEX`. `seal` marks a seal broken."""

    code: str
    text: Text
    clause: str
    parts: tuple[PartId, ...] = ()
    train: str = ""
    steps: tuple[str, ...] = ()
    seal: bool = False

    def log(self, world: World, post: str, train: str = "") -> None:
        world.log(
            Kind.BREACH,
            post,
            self.train or train,
            code=self.code,
            text=stored(self.text),
            clause=self.clause,
            parts=list(self.parts),
            steps=list(self.steps),
            seal=self.seal,
        )
