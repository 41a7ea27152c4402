import re
from datetime import timedelta
from html.parser import HTMLParser

import pytest
from django.urls import reverse
from django.utils import timezone

from stations import admin
from stations.editing.services import changing, starting
from stations.editing.services.articles import articles_of
from stations.models import Draft, Edition, Review, Station
from tests.support.editing import publish, replace, submit, work
from training.runs.models import Run

ARTICLE = {"title_nl": "Kop", "title_en": "Head", "nl": "Een.", "en": "One."}
ARTICLE |= {"provenance": "documented", "after": "", "was_after": ""}
HOSTILE = "<img src=x onerror=alert(1)>\"'><script>alert(2)</script>"


def fresh(draft):
    return Draft.objects.get(pk=draft.pk)


@pytest.mark.parametrize("route", [route for route, _, _ in admin._PAGES])
@pytest.mark.one_database
def test_no_page_opens_for_an_instructor(client_of, instructor, draft, route):
    address = "/admin/stations/draft/" + re.sub("<.*?>", str(draft.pk), route)
    for answer in (client_of(instructor).get(address), client_of(instructor).post(address)):
        assert answer.status_code == 302
        assert answer.url.startswith("/admin/login/")


@pytest.mark.parametrize("model", ["edition", "station"])
def test_the_admin_cannot_change_or_delete_what_is_published(admin_client, editor, draft, model):
    edition = publish(editor, draft, abv="1")
    pk, base = (edition if model == "edition" else edition.station).pk, f"/admin/stations/{model}/"
    assert admin_client.get(f"{base}{pk}/change/").status_code == 200
    assert admin_client.post(f"{base}{pk}/change/", {"abv": "2", "name": "X"}).status_code == 403
    assert admin_client.post(f"{base}{pk}/delete/", {"post": "yes"}).status_code == 403
    assert admin_client.post(f"{base}add/").status_code == 403
    bulk = {"action": "delete_selected", "post": "yes"}
    admin_client.post(base, bulk | {"_selected_action": pk})
    admin_client.post("/admin/accounts/user/", bulk | {"_selected_action": editor.pk})
    admin_client.post(draft.url("delete"), {"version": draft.version})
    assert list(Edition.objects.values_list("abv", "published_by")) == [("1", editor.pk)]
    assert Station.objects.get().name == "Halte"


@pytest.fixture
def admin_client(client_of, django_user_model):
    return client_of(django_user_model.objects.create_superuser("administrator"))


def test_two_editors_saving_one_file_get_a_conflict(client_of, editor, other_editor, draft):
    address, text = draft.url("file", "layout.yaml"), draft.files["layout.yaml"]
    seen = client_of(editor).get(address).context["seen"]
    client_of(other_editor).post(address, {"seen": seen, "text": text.replace("1500", "1600")})
    mine = text.replace("1500", "1700").replace("\n", "\r\n")
    answer = client_of(editor).post(address, {"seen": seen, "text": mine})
    assert (answer.status_code, answer.context["text"]) == (409, mine)
    assert re.search(r"<del\s*>.*1600.*</del>\s*<ins\s*>.*1700", answer.text)
    assert "1600" in fresh(draft).files["layout.yaml"]
    client_of(editor).post(address, {"seen": answer.context["seen"], "text": mine})
    assert fresh(draft).files["layout.yaml"] == text.replace("1500", "1700")


def test_articles_conflict_only_with_themselves(client_of, editor, draft):
    client, stamps = client_of(editor), {k: a.stamp for k, a in articles_of(draft.files).items()}

    def save(key, words):
        form = ARTICLE | {"en": words, "seen": stamps[key]}
        return client.post(draft.url("article", key), form).status_code

    assert [save("art-1", "First."), save("art-2", "Second."), save("art-1", "Late.")] == [
        302,
        302,
        409,
    ]
    assert [a.clause.en for a in articles_of(fresh(draft).files).values()] == [
        "First.\n",
        "Second.\n",
    ]


def test_an_article_is_added_and_removed(client_of, editor, draft):
    client = client_of(editor)
    client.post(draft.url("add_article"), ARTICLE | {"number": "Art. 1", "after": "art-1"})
    added = articles_of(fresh(draft).files)
    assert list(added) == ["art-1", "art-1-2", "art-2"]
    client.post(draft.url("remove_article", "art-1-2"), {"seen": "stale"})
    assert len(articles_of(fresh(draft).files)) == 3
    client.post(draft.url("remove_article", "art-1-2"), {"seen": added["art-1-2"].stamp})
    assert fresh(draft).files == draft.files


def test_saving_an_untouched_article_changes_nothing_in_it(client_of, editor, westwoud):
    draft, client = starting.amend(editor, westwoud), client_of(editor)
    page = client.get(draft.url("article", "art-2")).context
    form = {field.name: field.value() or "" for field in page["form"]}
    form |= {"seen": page["seen"], "was_after": page["was_after"]}
    assert client.post(draft.url("article", "art-2"), form).status_code == 302
    assert articles_of(fresh(draft).files) == articles_of(draft.files)


def test_a_reconstruction_needs_a_note(client_of, editor, draft):
    form = ARTICLE | {"provenance": "reconstructed"}
    answer = client_of(editor).post(draft.url("add_article"), form)
    assert answer.status_code == 400
    assert "what this rests on" in answer.text


@pytest.mark.one_database
def test_a_file_with_mistakes_is_kept_and_every_page_still_opens(client_of, editor, draft):
    replace(editor, draft, "text.yaml", "clauses:", "clauses: [")
    client = client_of(editor)
    for page in ("change", "files", "try", "changes", "publish"):
        assert "text.yaml, line 2" in client.get(draft.url(page), follow=True).text
    assert "Mend the mistake in text.yaml" in client.post(draft.url("add_article"), ARTICLE).text
    assert client.get(draft.url("export")).status_code == 200


def test_the_preview_saves_nothing(client_of, editor, draft):
    text = draft.files["apparatus.yaml"] + "    handel B:\n"
    answer = client_of(editor).post(draft.url("preview_file", "apparatus.yaml"), {"text": text})
    assert 'data-part="T.handel.b"' in answer.text
    assert fresh(draft).files == draft.files


@pytest.mark.parametrize(
    ("text", "words"),
    [("x" * 500_001, "limit of 500000"), ("a: \0", "control code")],
    ids=["long", "binary"],
)
def test_text_that_cannot_be_kept_stays_in_the_form(client_of, editor, draft, text, words):
    form = {"text": text, "seen": changing.file_stamp(draft.files, "layout.yaml")}
    answer = client_of(editor).post(draft.url("file", "layout.yaml"), form)
    assert (answer.status_code, answer.context["text"]) == (400, text)
    assert words in answer.text


@pytest.mark.one_database
def test_a_drill_is_added_and_run_as_it_is_typed(client_of, editor, draft):
    client = client_of(editor)
    page = client.post(draft.url("add_file"), {"stem": "My test", "kind": "drill"}, follow=True)
    assert "This drill holds" in page.text
    text = page.context["text"] + "expect sein A clear\n"
    answer = client.post(draft.url("preview_file", "drills/my-test.drill"), {"text": text})
    assert "drills/my-test.drill, line 3" in answer.text


@pytest.mark.parametrize("choice", ["one-train", "procedure:passing"])
def test_a_draft_is_tried_in_the_simulator(client_of, editor, draft, choice):
    answer = client_of(editor).post(draft.url("try"), {"choice": choice})
    assert answer.url == Run.objects.get().get_absolute_url()
    assert Run.objects.get().station.slug == "halte"


def test_a_new_station_can_copy_another_but_not_take_its_name(client_of, editor, westwoud):
    client, address = client_of(editor), reverse("admin:stations_draft_add")
    assert "already a station" in client.post(address, {"name": "Westwoud"}).text
    page = client.post(address, {"name": "Één: no", "model": westwoud.pk}, follow=True)
    station = page.context["reading"].station
    assert (station.slug, station.name) == ("een-no", "Één: no")
    assert station.clauses == westwoud.compiled().clauses


@pytest.mark.parametrize(
    ("form", "date"),
    [({"when": "day", "day": "2999-01-02"}, "2999-01-02"), ({"when": "unknown"}, "")],
)
def test_the_form_gives_the_date(client_of, editor, draft, form, date):
    form |= {"summary_nl": "a", "summary_en": "b", "provenance": "documented", "version": 1}
    client = client_of(editor)
    assert client.post(draft.url("publish"), form | {"when": "year"}).status_code == 400
    client.post(draft.url("publish"), form)
    assert "is published" in client.get(work(Review.objects.get()).get_absolute_url()).text
    assert Edition.objects.get().date == date


class Injected(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        inline = tag == "script" and "src" not in given and "json" not in given.get("type", "")
        if inline or "onerror" in given or given.get("href", "").startswith("javascript:"):
            self.found.append((tag, attrs))


@pytest.mark.one_database
def test_an_editors_words_never_become_markup(client_of, editor):
    assert len(Injected(HOSTILE).found) == 2
    draft = starting.new_station(editor, "halte", HOSTILE)
    quoted = "'" + HOSTILE.replace("'", "''") + "'"
    for file, old, new in [
        ("station.yaml", "A post with one signal, which protects a level crossing.", quoted),
        ("text.yaml", "At rest", f"{HOSTILE} [x](javascript:alert(3))"),
        ("text.yaml", "Art. 1", quoted),
        ("text.yaml", "The normal position", quoted),
        ("apparatus.yaml", "Post T", quoted),
        (
            "apparatus.yaml",
            "Signal before the level crossing}",
            f"{quoted}}}\n      plate: {quoted}",
        ),
        ("layout.yaml", "name: West", f"name: {quoted}"),
        ("layout.yaml", "text: T}", f"text: {quoted}}}"),
        ("layout.yaml", "at: a,", f"at: a, km: {quoted}, plate: {quoted}, note: {quoted},"),
        ("procedures.yaml", "Passing a train", quoted),
        ("procedures.yaml", "behind: true", f"behind: true, text: {quoted}, row: {quoted}"),
        ("scenarios.yaml", "One train", quoted),
    ]:
        replace(editor, draft, file, old, new)
    edition = publish(editor, draft, summary=HOSTILE, note=HOSTILE, sheet="<img onerror=a>")
    client, second = client_of(editor), starting.amend(editor, edition)
    replace(editor, second, "apparatus.yaml", "needs:", "only_if:")
    replace(editor, second, "text.yaml", "Handel A can", HOSTILE)
    reader = ("", "procedures/passing/", "locking/", "signals/", "sources/", "booklet/", "sheet/")
    for address in [
        *("/", "/admin/", "/admin/stations/edition/", "/stations/halte/history/"),
        *(edition.get_absolute_url() + page for page in reader),
        *(second.url(page) for page in ("change", "files", "try", "changes", "publish")),
        second.url("article", "art-1"),
        work(submit(editor, second)).get_absolute_url(),
        client.post(second.url("try"), {"choice": "one-train"}).url,
    ]:
        page = client.get(address, follow=True).text
        assert "&lt;img" in page, address
        assert Injected(page).found == [], address
    mistake = {"text": f"{quoted}: 1"}
    answer = client.post(second.url("preview_file", "scenarios.yaml"), mistake).text
    assert "&lt;img" in answer
    assert Injected(answer).found == []


def test_a_long_proof_shows_that_it_is_still_going(client_of, editor, draft):
    review = submit(editor, draft)
    review.status, review.progress = "running", {"proof": [0, 1]}
    review.heard_at = timezone.now() - timedelta(seconds=100)
    review.save()
    page = client_of(editor).get(review.get_absolute_url()).text
    assert int(re.search(r"(\d+) s of at most", page)[1]) >= 100


@pytest.mark.one_database
def test_the_workbench_opens_on_the_apparatus_whatever_its_file_is_called(client_of, editor, draft):
    draft.files["post-t.yaml"] = draft.files.pop("apparatus.yaml")
    draft.save()
    assert client_of(editor).get(draft.url("files")).url == draft.url("file", "post-t.yaml")
