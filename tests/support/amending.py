"""Editions recorded straight into the database, for tests of the pages that read them."""

import datetime

from django.utils import timezone

from stations.interlocking.schema.station import EditionSpec
from stations.services.editions import first_day, record

NEW_LOCK = ("apparatus.yaml", "needs: trekker 2 out\n", "needs: [trekker 2 out, handel 3 normal]\n")
NEW_WORDS = ("text.yaml", "Four people work together.", "Five people work together.")


def next_year():
    return str(timezone.localdate() + datetime.timedelta(days=365))


def amend(edition, abv, date, *edits, lost=False, **fields):
    """Each edit is a file's name, the words to replace in it, and the new ones."""
    files = edition.files
    for name, old, new in edits:
        assert old in files[name]
        files[name] = files[name].replace(old, new, 1)
    entry = EditionSpec(abv=abv, date=date, lost=lost, summary=f"Summary of {abv}")
    return record(edition.station, entry, files, **{"starts": first_day(date), **fields})
