"""A queue in which addresses take turns, and so do the visitors behind each address.

A cookie can be made up, so whoever poses as many visitors still gets one address's share.
"""

import asyncio
import time
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

# So that no single address can fill a queue.
ADDRESSES_THAT_FILL = 4


@dataclass(frozen=True)
class Limits:
    places: int
    """Requests that are handled at once."""
    places_each: int
    """How many of those one visitor can have."""
    visitor: int
    """Requests of one visitor, handled or waiting."""
    nameless: int
    """The same for all at one address who have no cookie yet, and cannot be told apart."""
    address: int


class Full(Exception):
    def __init__(self, *, own_doing: bool) -> None:
        self.own_doing = own_doing


@dataclass
class _Visitor:
    waiting: deque[asyncio.Future[None]] = field(default_factory=deque)
    at_work: int = 0
    last_done: float = 0

    @property
    def requests(self) -> int:
        return len(self.waiting) + self.at_work


class FairQueue:
    """For the event loop's thread only."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._free = limits.places
        self._requests = 0
        self._addresses: dict[str, dict[str, _Visitor]] = {}

    @asynccontextmanager
    async def turn(self, address: str, name: str) -> AsyncIterator[float]:
        """Wait for a place, or raise Full at once.

        Gives the monotonic time since which the request has waited for other people's only.
        """
        arrived, visitor = time.monotonic(), self._admit(address, name)
        called: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        visitor.waiting.append(called)
        self._requests += 1
        self._call_next()
        try:
            await asyncio.shield(called)
            yield max(arrived, visitor.last_done)
        finally:
            self._leave(visitor, called)
            if not visitor.requests:
                del self._addresses[address][name]
                if not self._addresses[address]:
                    del self._addresses[address]
            self._call_next()

    def _admit(self, address: str, name: str) -> _Visitor:
        limits, neighbours = self._limits, self._addresses.get(address, {})
        visitor = neighbours.get(name) or _Visitor()
        if visitor.requests >= (limits.visitor if name else limits.nameless):
            raise Full(own_doing=True)
        if self._requests >= limits.address and (
            self._requests >= limits.address * ADDRESSES_THAT_FILL
            or sum(each.requests for each in neighbours.values()) >= limits.address
        ):
            raise Full(own_doing=False)
        return self._addresses.setdefault(address, {}).setdefault(name, visitor)

    def _leave(self, visitor: _Visitor, called: asyncio.Future[None]) -> None:
        self._requests -= 1
        if called.done():
            visitor.at_work, visitor.last_done = visitor.at_work - 1, time.monotonic()
            self._free += 1
        else:
            visitor.waiting.remove(called)

    def _call_next(self) -> None:
        while self._free and (visitor := self._whose_turn()):
            self._free -= 1
            visitor.at_work += 1
            visitor.waiting.popleft().set_result(None)

    def _whose_turn(self) -> _Visitor | None:
        """The first who can have a place. They and their address go to the back."""
        for address, visitors in self._addresses.items():
            for name, visitor in visitors.items():
                if visitor.waiting and visitor.at_work < self._limits.places_each:
                    visitors[name] = visitors.pop(name)
                    self._addresses[address] = self._addresses.pop(address)
                    return visitor
        return None
