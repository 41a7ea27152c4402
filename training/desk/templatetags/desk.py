from typing import Any

from django import template

from project.accounts.models import User
from stations.language import said as worded
from stations.models import Edition
from training.desk.services import scenarios
from training.runs.services.passes import Passes

register = template.Library()
register.filter("worded", worded)


@register.inclusion_tag("desk/offers.html")
def desk_offers(user: User, edition: Edition | None = None) -> dict[str, Any]:
    """The scenarios that instructors offer this user, at one station or at all of them."""
    usable = scenarios.usable(user) if user.is_authenticated else []
    offered = [each for each in usable if not edition or each.station_id == edition.station_id]
    passes = Passes(user)
    passed = {
        each.key
        for each in offered
        if passes.posts(each.station_id, each.key, each.spec).issuperset(each.spec.posts)
    }
    return {"offered": offered, "passed": passed, "edition": edition}
