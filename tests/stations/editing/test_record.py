"""Corrections, scheduled editions and what a draft must take in."""

from importlib import import_module

import pytest
from django.apps import apps
from django.utils import timezone

from project.refusals import Refused
from stations.editing.services import changing, starting, taking_in
from stations.interlocking.schema.station import Clause
from stations.models import Draft, Edition, Review
from stations.services.history import History
from tests.support.editing import publish, replace, submit, work
from tests.support.pages.forms import fields_of, forms_of
from training.runs.models import Run, Sketch

TODAY = str(timezone.localdate())


@pytest.fixture
def first(editor, draft):
    return publish(editor, draft, abv="1", date="2001")


def changed(editor, edition, old, new, name="layout.yaml"):
    draft = starting.amend(editor, edition)
    replace(editor, draft, name, old, new)
    return draft


def lengths(station):
    pieces = (edition.compiled().spec.layout.pieces for edition in station.editions.standing())
    return [(each["approach"].length, each["onward"].length) for each in pieces]


def test_a_correction_with_the_forms_defaults_keeps_the_whole_entry(editor, client_of, library):
    old, client = library["koog-zaandijk"], client_of(editor)
    draft = starting.amend(editor, old)
    fields = fields_of(client.get(draft.url("publish")), "abv") | {"correction": "on"}
    assert client.post(draft.url("publish"), fields).status_code == 302
    entry = Review.objects.get().entry
    assert (entry["abv"], entry["sheet"], entry["date"]) == ("8857", "1", "1966")
    assert (entry["summary"]["en"], entry["note"]["en"]) == (old.summary_en, old.note_en)
    again = fields_of(client.get(draft.url("publish")), "abv")
    assert (again["correction"], again["when"], again["abv"]) == ("on", "now", "8857")


def test_a_correction_changes_only_what_it_gives(editor, first):
    mended = publish(editor, starting.amend(editor, first), sheet="2", correction=True)
    assert (mended.abv, mended.sheet, mended.date, mended.starts) == (
        "1",
        "2",
        "2001",
        first.starts,
    )
    assert publish(editor, starting.amend(editor, mended), abv="", correction=True).abv == ""


def test_a_correction_for_later_never_takes_a_text_out_of_force_unasked(editor, first):
    with pytest.raises(Refused, match="no edition would be in force"):
        submit(editor, starting.amend(editor, first), date="2999", correction=True)
    second = publish(editor, starting.amend(editor, first), date=TODAY)
    with pytest.raises(Refused, match="would withdraw it"):
        submit(editor, changed(editor, second, "1500", "1600"), date="2999", correction=True)
    publish(editor, starting.amend(editor, second), date="2999", correction=True)
    assert first.station.current_edition() == first


def test_a_correction_keeps_its_turn_among_the_editions_of_one_day(editor, first):
    second, third = (publish(editor, starting.amend(editor, first), date=TODAY) for _ in range(2))
    for _ in range(2):
        second = publish(editor, starting.amend(editor, second), correction=True)
    assert History(first.station).standing == [first, second, third]
    assert first.station.current_edition() == third


def test_an_amendment_for_today_goes_before_a_scheduled_one_and_into_it(editor, first, client_of):
    coming = publish(editor, changed(editor, first, "1500", "1600"), abv="9", date="2999")
    client = client_of(editor)
    assert f'action="/admin/stations/draft/from/{first.pk}/"' in client.get("/admin/").text
    today = publish(editor, changed(editor, first, "length: 200", "length: 900"), date=TODAY)
    assert lengths(first.station) == [(1500, 200), (1500, 900), (1600, 900)]
    history = History(first.station)
    again = history.standing[-1]
    assert (history.current, again.corrects, again.abv, again.date) == (today, coming, "9", "2999")
    assert (history.before(again), history.before(coming)) == (today, first)
    assert "Proved: none" in client.get(f"{again.get_absolute_url()}proof/").text
    assert "now has these changes too" in client.get(Review.objects.first().get_absolute_url()).text


def test_a_clash_with_a_scheduled_edition_is_settled_while_publishing(editor, first, client_of):
    publish(editor, changed(editor, first, "1500", "1600"), abv="9", date="2999")
    draft, client = changed(editor, first, "1500", "1700"), client_of(editor)
    fields = fields_of(client.get(draft.url("publish")), "abv")
    asked = client.post(draft.url("publish"), fields | {"summary_nl": "Nu.", "summary_en": "Now."})
    assert "This draft and abv 9 change the same things" in asked.text
    assert not draft.reviews.exists()
    fields = fields_of(asked, "abv")
    key = next(name for name in fields if name.startswith("text-")).removeprefix("text-")
    own = fields[f"text-{key}"].replace("1700", "1800")
    client.post(draft.url("publish"), fields | {f"take-{key}": "own", f"text-{key}": own})
    assert work(draft.reviews.get()).status == "published"
    assert lengths(first.station) == [(1500, 200), (1700, 200), (1800, 200)]
    assert first.station.current_edition().summary_en == "Now."


def test_two_changes_that_pass_apart_are_checked_together(editor, first):
    lever = "    sper A:"
    spare = changed(editor, first, lever, f"    handel S:\n{lever}", "apparatus.yaml")
    second = publish(editor, spare, date="2002")
    gone = changed(editor, second, "    handel S:\n", "", "apparatus.yaml")
    publish(editor, gone, abv="9", date="2999")
    draft = changed(editor, second, "needs:", "bars: handel S\n      needs:", "apparatus.yaml")
    review = work(submit(editor, draft, date=TODAY))
    assert (review.status, Edition.objects.count()) == ("refused", 3)
    assert review.objections[0]["text"].startswith("abv 9: apparatus.yaml:")
    assert "correct that edition first" in review.objections[-1]["text"]


def test_an_edition_scheduled_during_the_checks_is_not_left_behind(editor, first, monkeypatch):
    checking = import_module("stations.editing.services.checking")
    conclude, other = checking._Job._conclude, changed(editor, first, "1500", "1600")

    def overtaken(job):
        monkeypatch.undo()
        publish(editor, other, date="2999")
        conclude(job)

    monkeypatch.setattr(checking._Job, "_conclude", overtaken)
    draft = changed(editor, first, "length: 200", "length: 900")
    assert (
        "changed during the checks" in work(submit(editor, draft, date=TODAY)).objections[0]["text"]
    )
    publish(editor, draft, date=TODAY)
    assert lengths(first.station)[-1] == (1600, 900)


def test_taking_in_changes_nothing_until_every_clash_is_settled(editor, first, client_of):
    draft, client = changed(editor, first, "1500", "1600"), client_of(editor)
    publish(editor, changed(editor, first, "1500", "1700"))
    banner = next(f for f in forms_of(client.get(draft.url("change")).text) if "catch" in str(f))
    page = client.post(banner.attributes["action"], follow=True)
    key = next(n for f in forms_of(page.text) for n in f.fields if n.startswith("text-"))[5:]
    wrong = client.post(draft.url("catch_up"), {f"take-{key}": "own", f"text-{key}": "typed: ["})
    assert (wrong.status_code, "typed: [" in wrong.text) == (400, True)
    assert Draft.objects.get(pk=draft.pk).follows == first
    for _ in range(2):
        client.post(draft.url("catch_up"), {f"take-{key}": "theirs"})
    assert "1700" in publish(editor, draft).files["layout.yaml"]


def test_a_draft_of_the_last_release_no_longer_undoes_a_scheduled_edition(editor, first):
    coming = publish(editor, changed(editor, first, "1500", "1600"), date="2999")
    drafts = [starting.amend(editor, edition) for edition in (first, coming)]
    Draft.objects.filter(published_as=None).update(follows=coming)
    import_module("stations.migrations.0004_open_drafts").bring_up_to_date(apps, None)
    assert [Draft.objects.get(pk=draft.pk).follows for draft in drafts] == [first, coming]


def test_trials_go_with_their_draft_unless_another_has_the_same(editor, first):
    draft, twin = starting.amend(editor, first), starting.amend(editor, first)
    for each in (draft, twin):
        changing.try_out(editor, each.pk, "one-train")
    replace(editor, draft, "layout.yaml", "1500", "1600")
    changing.try_out(editor, draft.pk, "one-train")
    assert (Sketch.objects.count(), Run.objects.count()) == (2, 3)
    changing.discard(editor, draft.pk, draft.version)
    assert (Sketch.objects.get().files, Run.objects.count()) == (twin.files, 2)
    changing.discard(editor, twin.pk, twin.version)
    assert (Sketch.objects.count(), Run.objects.count()) == (0, 0)


@pytest.mark.parametrize(("moved", "date"), [(1, "2999"), (2, "2998")])
def test_an_edition_moved_to_the_day_of_its_neighbour_stays_on_its_side(editor, first, moved, date):
    for abv, year in (("3", "2999"), ("2", "2998")):
        publish(editor, starting.amend(editor, first), abv=abv, date=year)
    edition = first.station.editions.standing()[moved]
    publish(editor, starting.amend(editor, edition), date=date, correction=True)
    assert [edition.abv for edition in first.station.editions.standing()] == ["1", "2", "3"]


@pytest.mark.parametrize("corrected", [0, 1])
def test_the_banner_says_whether_a_correction_reaches_a_scheduled_edition(editor, first, corrected):
    second = publish(editor, starting.amend(editor, first), abv="2", date="2002")
    publish(editor, starting.amend(editor, second), abv="9", date="2999")
    draft = changed(editor, (first, second)[corrected], "1500", "1600")
    (news,) = taking_in.news_for(draft)
    publish(editor, draft, correction=True)
    reached = lengths(first.station)[-1] == (1600, 200)
    assert reached == bool(corrected) == ("it gets your changes too" in news.text)
    assert reached != ("A correction of abv 1 changes neither it nor abv 2" in news.text)


def test_a_correction_that_a_scheduled_edition_has_already_is_not_on_its_sheet(editor, first):
    coming = publish(editor, changed(editor, first, "1500", "1600"), abv="9", date="2999")
    mended = publish(editor, changed(editor, first, "1500", "1600"), correction=True)
    history = History(first.station)
    assert (history.standing, history.before(coming)) == ([mended, coming], mended)


def numbered(editor, draft, name, number, seen=""):
    clause = Clause(id=name, number=number, title=f"On {name}", nl="Woorden.\n", en="Words.\n")
    return changing.save_article(editor, draft.pk, clause, seen)


def test_a_number_used_twice_is_warned_of_until_one_is_renumbered(editor, draft, client_of):
    numbered(editor, draft, "one", "Art. 8")
    draft, client = numbered(editor, draft, "two", "art.8"), client_of(editor)
    pages = [draft.url(name) for name in ("change", "changes", "publish", "publish")]
    for page in pages:
        text = client.get(page).text
        assert "More than one article is numbered Art. 8" in text
        assert f'href="{draft.url("article", "two")}">On two' in text
    numbered(editor, draft, "two", "Art. 9", changing.article_stamp(draft.files, "two"))
    assert not any("More than one article" in client.get(page).text for page in pages)


def test_a_number_that_a_scheduled_edition_gets_twice_is_told(editor, first, client_of):
    coming = numbered(editor, starting.amend(editor, first), "one", "8")
    publish(editor, coming, abv="9", date="2999")
    publish(editor, numbered(editor, starting.amend(editor, first), "two", "8"), date=TODAY)
    page = client_of(editor).get(Review.objects.first().get_absolute_url())
    assert "In abv 9, more than one article is numbered 8" in page.text
