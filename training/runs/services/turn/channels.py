"""The names of the stream channels of a run."""

from uuid import UUID


def of_run(run_id: UUID, language: str) -> str:
    return f"run:{run_id}:{language}"


def of_seat(seat_id: int) -> str:
    """Name a seat's channel.

    Nothing is sent here. That somebody listens shows that the seat is attended.
    """
    return f"seat:{seat_id}"
