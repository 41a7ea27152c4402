from typing import Any

from django import template

from project.accounts.models import User
from stations.language import said as worded
from stations.models import Edition
from training.desk import scenarios
from training.runs.models import Seat
from training.runs.modes import PRACTICE

register = template.Library()
register.filter("worded", worded)


@register.inclusion_tag("desk/offers.html")
def desk_offers(user: User, edition: Edition | None = None) -> dict[str, Any]:
    """The scenarios that instructors offer this user, at one station or at all of them."""
    usable = scenarios.usable(user) if user.is_authenticated else []
    offered = [each for each in usable if not edition or each.station_id == edition.station_id]
    passed = Seat.objects.filter(
        user=user.pk, grade__passed=True, run__mode=PRACTICE.name, run__resumed_from=0
    ).values_list("run__scenario_key", flat=True)
    return {"offered": offered, "passed": set(passed) if offered else (), "edition": edition}
