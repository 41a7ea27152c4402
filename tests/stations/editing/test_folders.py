import io
import json
import zipfile

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from project.refusals import Refused
from stations.editing.services import contents, packing, splicing, starting, submitting, unpacking
from stations.interlocking.library import HEAD, LIBRARY, StationFolder, bundled_slugs
from stations.models import Draft, Edition, Station
from stations.services.editions import entry_of
from tests.support.editing import publish, replace, submit, work, zip_of

STARTER = {
    name: text.encode()
    for name, text in unpacking.from_path(starting.STARTER).editions[0][1].items()
}
BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


def essence(record):
    """What must survive: each entry, and each file but for the record inside station.yaml."""
    return [
        (
            entry.model_dump(exclude={"folder"}),
            files and {**files, HEAD: splicing.with_key(files[HEAD], "editions", None)},
        )
        for entry, files in record
    ]


def recorded(slug):
    editions = Station.objects.get(slug=slug).editions.standing()
    return essence((entry_of(edition), edition.files) for edition in editions)


def test_every_bundled_station_survives_export(library):
    for slug in bundled_slugs():
        data = packing.zipped(slug, packing.station_folder(library[slug].station))
        again = unpacking.from_zip(io.BytesIO(data))
        assert essence(again.editions) == essence(unpacking.from_path(LIBRARY / slug).editions)
        assert again.left_out == []


@pytest.mark.parametrize("target", ["folder", "station.zip"])
def test_a_history_made_here_is_published_again_elsewhere(editor, draft, tmp_path, target):
    second = starting.amend(editor, publish(editor, draft, abv="010", date="1955", note="no"))
    replace(editor, second, "layout.yaml", "1500", "1600")
    replace(editor, second, HEAD, "name: Halte", "name: Nieuwe Halte")
    second.files["drills/new.drill"] = second.files.pop("drills/locks.drill")
    second.save()
    publish(editor, second, abv="11", sheet="+", date="1956-02-03")
    call_command("export_station", "halte", tmp_path / target)
    with pytest.raises(CommandError, match="exists"):
        call_command("export_station", "halte", tmp_path / target)
    assert essence(unpacking.from_path(tmp_path / target).editions) == recorded("halte")

    folder = packing.station_folder(Station.objects.get())
    moved = {name: text.replace("slug: halte", "slug: copy") for name, text in folder.items()}
    imported = starting.import_station(editor, unpacking.from_zip(zip_of(moved)))
    publish(editor, imported, **imported.entry)
    copy, original = (json.dumps(recorded(slug), sort_keys=True) for slug in ("copy", "halte"))
    assert copy.replace("slug: copy", "slug: halte") == original


def test_imported_history_is_checked_too_and_lost_editions_are_kept(editor):
    record = [{"summary": "Gone.", "lost": "true"}, {"summary": "Old.", "abv": "1", "folder": "a"}]
    head = splicing.with_key(STARTER[HEAD].decode(), "editions", [*record, {"summary": "New."}])
    unsafe = STARTER["apparatus.yaml"].replace(b"needs:", b"only_if:")
    files = STARTER | {HEAD: head, "editions/a/apparatus.yaml": unsafe}
    review = work(
        submit(editor, starting.import_station(editor, unpacking.from_zip(zip_of(files))))
    )
    assert [(o["stage"], o["text"][:6]) for o in review.objections] == [("proof", "abv 1:")]
    files["editions/a/apparatus.yaml"] = STARTER["apparatus.yaml"]
    publish(editor, starting.import_station(editor, unpacking.from_zip(zip_of(files))))
    assert [edition.lost for edition in Edition.objects.standing()] == [True, False, False]


def test_a_draft_goes_out_and_comes_back(editor, draft, client_of):
    client = client_of(editor)
    data = io.BytesIO(client.get(draft.url("export")).getvalue())
    client.post(reverse("admin:stations_draft_import"), {"zip": data})
    assert [each.files for each in Draft.objects.all()] == [draft.files, draft.files]


def test_a_draft_of_an_earlier_edition_has_its_own_drills(editor):
    record = [{"summary": "Old.", "abv": "1"}, {"summary": "New.", "abv": "2"}]
    head = splicing.with_key(STARTER[HEAD].decode(), "editions", record)
    files = STARTER | {HEAD: head, "drills/old.drill": "station ..\nedition 1\nplay T\n"}
    imported = starting.import_station(editor, unpacking.from_zip(zip_of(files)))
    publish(editor, imported, abv="2")
    old, new = (starting.amend(editor, edition) for edition in Edition.objects.standing())
    assert [name for name in new.files if "drill" in name] == ["drills/locks.drill"]
    assert [text for name, text in old.files.items() if "drill" in name] == ["station ..\nplay T\n"]
    assert work(submitting.submit(editor, old.pk, old.version)).status == "passed"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "windows-1252"])
def test_files_from_windows_read_the_same(encoding):
    saved = {
        "Mijn map\\" + name.replace("/", "\\"): data.decode().replace("\n", "\r\n").encode(encoding)
        for name, data in STARTER.items()
    }
    litter = {"__MACOSX/Mijn map/._station.yaml": b"\0", "Mijn map/text.yaml.bak": b""}
    litter["Mijn map/more.yaml"] = b""
    packed = unpacking.from_zip(zip_of(saved | litter))
    assert packed.editions[0][1] == {name: data.decode() for name, data in STARTER.items()}
    assert (packed.left_out, packed.empty) == (["text.yaml.bak"], ["more.yaml"])


@pytest.mark.parametrize(
    "renamed",
    [
        lambda name: f"{name}.txt",
        lambda name: name.replace(".yaml", ".yml"),
        lambda name: name.replace(".yaml", ".YAML").replace("sta", "Sta").replace("dr", "Dr"),
    ],
)
def test_names_as_windows_leaves_them_read_the_same(renamed, tmp_path):
    saved = {renamed(name): data for name, data in STARTER.items()}
    zipfile.ZipFile(zip_of(saved)).extractall(tmp_path)
    folder = StationFolder.open(tmp_path)
    clean = {name: data.decode() for name, data in STARTER.items()}
    assert folder.files(folder.edition()) == clean
    assert unpacking.from_zip(zip_of(saved)).editions[0][1] == clean


def test_values_stay_as_typed():
    plates = ["no", "+", "010", "67.560", "~", "1e3", "12:30"]
    files = {name: data.decode() for name, data in STARTER.items()}
    files["apparatus.yaml"] += "".join(
        f"    handel {n}:\n      plate: {p}\n" for n, p in enumerate(plates)
    )
    parts = contents.read(files, "template").station.parts
    assert [parts.one(f"T handel {n}").part.spec.plate for n in range(len(plates))] == plates


def link():
    member = zipfile.ZipInfo("extra.yaml")
    member.external_attr = 0o120777 << 16
    return zip_of([*STARTER.items(), (member, "station.yaml")])


def patched(offset, value):
    """Every entry of the zip's index has some bytes replaced."""
    first, *entries = zip_of(STARTER).getvalue().split(b"PK\x01\x02")
    changed = [entry[:offset] + value + entry[offset + len(value) :] for entry in entries]
    return io.BytesIO(b"PK\x01\x02".join([first, *changed]))


def added(files):
    return lambda: zip_of(STARTER | files)


HOSTILE = {
    "aliases .* are not allowed": added({"x.yaml": BOMB}),
    "x.yaml:1: nested deeper than 16": added({"x.yaml": "a: " + "[" * 400_000}),
    "x.yaml:17: nested deeper": added({"x.yaml": "".join(f"{' ' * n}a:\n" for n in range(17))}),
    "limit of 500000 characters": added({"x.yaml": "#" * 500_001}),
    "limit of 2000000 characters": added({f"{n}.yaml": "#" * 500_000 for n in range(4)}),
    "x.yaml is larger than the limit of 2 MB": lambda: zip_of(
        {"x.yaml": bytes(30_000_000)} | STARTER
    ),
    "limit of 20 MB": lambda: zip_of({f"{n}.yaml": bytes(2_000_000) for n in range(11)} | STARTER),
    "limit of 10 MB": lambda: io.BytesIO(bytes(10_000_001)),
    "more than 1000 files": added({f"{n}.txt": "" for n in range(1000)}),
    "at most 300 files": added({f"{n}.yaml": "#" for n in range(300)}),
    r"\.\./x.yaml points outside": added({"../x.yaml": ""}),
    "/x.yaml points outside": added({"/x.yaml": ""}),
    "C:/x.yaml points outside": added({"C:\\x.yaml": ""}),
    "Text.yaml is there twice": added({"Text.yaml": ""}),
    "is a link": link,
    "has a password": lambda: patched(4, b"\x01\x00"),
    "unusual compression": lambda: zip_of(STARTER, zipfile.ZIP_BZIP2),
    "damaged": lambda: patched(20, b"\x01\x00\x00\x00"),
    "not a zip file": lambda: io.BytesIO(zip_of(STARTER).getvalue()[:-40]),
    "no station.yaml": lambda: zip_of({"text.yaml": ""}),
    "more than one station": lambda: zip_of({"a/station.yaml": "", "b/station.yaml": ""}),
    "x.yaml:1: The file is not a text file": added({"x.yaml": b"\x7fELF\x02\x01\x01"}),
    "x.yaml:2: the line is indented with a tab": added({"x.yaml": "a:\n\tb: 1\n"}),
    "x.yaml:2: the line has a no-break space": added({"x.yaml": "a: 1\nb:\xa02\nc: 3\n"}),
    "x.yaml:1: ``` marks an example": added({"x.yaml": "```yaml\na: 1\n```\n"}),
    "x.yaml:1: the line has a no-break space": added({"x.yaml": "a:\xa01\n"}),
    "text.yaml is there twice": added({"text.yaml.txt": ""}),
    "another zip file, a.zip": lambda: zip_of({"a.zip": zip_of(STARTER).getvalue()}),
    "small letters a-z": added({HEAD: STARTER[HEAD].replace(b"template", b"Template")}),
    "null character": added({"x.yaml": 'a: "\\0"'}),
    "is there twice": lambda: patched(42, b"\0"),
    "no such day": added({HEAD: STARTER[HEAD] + b"    date: 1955-13-01\n"}),
    "no text to import": added({HEAD: STARTER[HEAD] + b"    lost: true\n"}),
    "'folder'": added({HEAD: STARTER[HEAD] + b"    folder: ../..\n"}),
    "more than 100 editions": added({HEAD: STARTER[HEAD] + b"  - summary: a\n" * 100}),
}


@pytest.mark.parametrize("reason", HOSTILE)
def test_a_hostile_zip_is_refused_with_the_reason(reason):
    with pytest.raises(Refused, match=reason):
        unpacking.from_zip(HOSTILE[reason]())


def test_a_file_at_the_limit_is_accepted():
    files = unpacking.from_zip(zip_of(STARTER | {"x.yaml": "#" * 500_000})).editions[0][1]
    assert contents.read(files, "template").station


def test_the_page_and_the_command_say_why_not(client_of, editor, tmp_path):
    data = zip_of(STARTER | {"x.yaml": BOMB})
    answer = client_of(editor).post(reverse("admin:stations_draft_import"), {"zip": data})
    assert (answer.status_code, "x.yaml:2: aliases" in answer.text) == (400, True)
    with pytest.raises(CommandError, match="No such file"):
        call_command("import_station", tmp_path / "absent", editor="editor")
    assert not Draft.objects.exists()
    call_command("import_station", starting.STARTER, editor="editor")
    assert Draft.objects.get().slug == "template"
