"""Recall: a card, and then how it was answered."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from project.accounts.guests.access import open_to_guests
from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.language import language
from stations.models import Edition
from training.formats.errors import InputError
from training.questions.services import answering
from training.runs import hooks
from training.study.forms import AnswerForm
from training.study.services import recall
from training.study.views.stations import edition_in_force


@open_to_guests
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def cards(request: HttpRequest, slug: str) -> HttpResponse:
    edition = edition_in_force(slug)
    hooks.require_may_practise.call(actor_of(request))
    if request.method != "POST":
        return _page(request, edition)
    try:
        return _answered(request, edition)
    except Refused as refusal:
        messages.error(request, str(refusal))
    except InputError as error:
        messages.error(request, error.text(language()))
    return redirect(request.get_full_path())


def _answered(request: HttpRequest, edition: Edition) -> HttpResponse:
    actor, form = actor_of(request), AnswerForm(request.POST)
    items = recall.Deck(edition, [], []).items
    sent = form.cleaned_data if form.is_valid() else {}
    if sent.get("edition") != edition.pk or sent["key"] not in items:
        raise Refused(_("This card has changed since it was shown. Here is the next one."))
    turn = recall.DueCard(items[sent["key"]], "", sent["reviews"])
    passed = "pass" in request.POST
    answer = (
        None if passed else answering.from_submitted_form(turn.item, request.POST.getlist("answer"))
    )
    if answer is None and not passed:
        messages.warning(request, _("Give an answer first, or choose “I do not know”."))
        return _page(request, edition, turn)
    card = recall.review(actor, edition, sent["key"], turn.reviews, answer)
    return _page(request, edition, turn, answer=answer, card=card)


def _page(
    request: HttpRequest, edition: Edition, turn: recall.DueCard | None = None, **answered: object
) -> HttpResponse:
    actor, more = actor_of(request), "more" in request.GET
    (deck,) = recall.Deck.all_of(actor, [edition])
    if turn and not answered:
        # Asked again, and for the same reason.
        turn = next((each for each in deck.waiting if each.item.key == turn.item.key), turn)
    turn = turn or deck.next_turn(more=more)
    context = {"edition": edition, "station": deck.station, "deck": deck, "more": more, **answered}
    if turn:
        context |= {"turn": turn, "seed": recall.seed_of(actor, turn)}
    return render(request, "study/recall.html", context)
