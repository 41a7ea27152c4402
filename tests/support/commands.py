"""Everything that can be done at a station's posts, for tests that do it at random."""

from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.vocabulary import MESSAGES


def every_command(station, posts):
    lines = [
        str(ParsedCommand.of(a, station.parts)) for a in station.model.actions if a.post in posts
    ]
    lines += [
        f"{post} {verb} {other}"
        for post in posts
        for verb in MESSAGES
        for other in station.spec.posts
        if other != post
    ]
    return list(dict.fromkeys(lines))
