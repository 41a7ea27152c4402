"""The school's name, language, time zone and logo, and its demo accounts."""

import hashlib
from functools import cache
from io import BytesIO
from typing import IO
from zoneinfo import available_timezones

from django.conf import settings
from django.db import transaction
from django.utils.translation import gettext as _

from project.accounts import demo, names
from project.accounts.models import User
from project.administration import hooks
from project.administration.permissions import lock_school
from project.administration.services import people
from project.refusals import Refused
from project.school.models import ONLY, Logo, School

MAX_LOGO_BYTES = 2 * 2**20
MAX_LOGO_SIDE = 4000
LOGO_SIDE = 400
_PICTURES = ["PNG", "JPEG", "WEBP", "GIF"]


@cache
def time_zones() -> list[str]:
    """Those named after a place. The rest are old aliases, or have their sign the wrong way."""
    areas = ("Africa", "America", "Antarctica", "Asia", "Atlantic", "Australia", "Europe")
    prefixes = tuple(f"{area}/" for area in (*areas, "Arctic", "Indian", "Pacific"))
    return [*sorted(zone for zone in available_timezones() if zone.startswith(prefixes)), "UTC"]


@transaction.atomic
def change(
    actor: User,
    *,
    name: str | None = None,
    language: str | None = None,
    time_zone: str | None = None,
) -> School:
    """Moments are stored in UTC, so another time zone only changes how they are written."""
    school = lock_school(actor)
    if language and language not in dict(settings.LANGUAGES):
        raise Refused(_("Choose a language from the list."), status=400)
    if time_zone is not None and time_zone not in time_zones():
        raise Refused(_("Choose a time zone such as Europe/Amsterdam."), status=400)
    school.name = school.name if name is None else names.tidy(name)
    school.language = school.language if language is None else language
    school.time_zone = time_zone or school.time_zone
    school.save()
    return school


def read_logo(file: IO[bytes]) -> bytes:
    """Draw an uploaded picture anew as a small PNG, so that nothing but its pixels is kept."""
    from PIL import Image, ImageOps

    limits = {"megabytes": MAX_LOGO_BYTES // 2**20, "side": MAX_LOGO_SIDE}
    too_large = _("A logo is at most %(megabytes)s MB and %(side)s pixels a side.") % limits
    if len(data := file.read(MAX_LOGO_BYTES + 1)) > MAX_LOGO_BYTES:
        raise Refused(too_large, status=400)
    try:
        with Image.open(BytesIO(data), formats=_PICTURES) as opened:
            if max(opened.size) > MAX_LOGO_SIDE:
                raise Refused(too_large, status=400)
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError:
        raise Refused(too_large, status=400) from None
    except (OSError, ValueError, SyntaxError):
        message = _("That is not a PNG, JPEG, WebP or GIF picture. Save an SVG as a PNG first.")
        raise Refused(message, status=400) from None
    picture.thumbnail((LOGO_SIDE, LOGO_SIDE))
    picture.info.clear()
    picture.save(png := BytesIO(), "PNG")
    return png.getvalue()


@transaction.atomic
def set_logo(actor: User, png: bytes | None) -> School:
    """Keep what `read_logo` gave, or with None remove the logo."""
    school = lock_school(actor)
    Logo.objects.all().delete()
    if png:
        Logo.objects.create(pk=ONLY, png=png)
    school.logo_digest = hashlib.sha256(png).hexdigest()[:16] if png else ""
    school.save()
    return school


@transaction.atomic
def retire_demo(actor: User) -> School:
    """Deactivate the demo accounts and void their passwords. What they made is kept."""
    school, accounts = lock_school(actor), demo.accounts()
    hooks.retiring_demo.call(accounts)
    for account in accounts:
        retired = people.change(actor, account.pk, is_active=False)
        retired.set_unusable_password()
        retired.save(update_fields=["password"])
    school.demo_retired = True
    school.save()
    return school
