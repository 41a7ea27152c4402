"""New names, a lesson and another order of clauses correct a station, and cost nobody anything."""

import shutil

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import LIBRARY, find_folder, load_station
from stations.models import Station
from stations.services import loading, signing
from training.questions.services import amendments, generators
from training.study.services import mastery

ADDED = ("names.yaml", "lesson.yaml")


@pytest.mark.parametrize("slug", ["hembrug", "koog-zaandijk", "zaandam"])
def test_mastery_and_cards_outlive_new_names(slug):
    folder, new = find_folder(slug), load_station(slug)
    files = folder.files(folder.edition())
    old = compile_station({name: text for name, text in files.items() if name not in ADDED})
    for procedure in new.procedures.values():
        for post in procedure.roles:
            assert mastery.same_work(old, new, procedure.id, post), (procedure.id, post)
    for item in generators.generate(old):
        assert not list(amendments.changes(item, old, new)), item.key


def test_a_question_in_earlier_words_is_not_flagged():
    station = load_station("westwoud")
    item = generators.generate(station, ["next"])[0]
    answers = [each.model_copy(update={"text": f"{each.text}!"}) for each in item.wording.answers]
    stored = item.model_copy(
        update={"wording": item.wording.model_copy(update={"answers": answers})}
    )
    assert not list(amendments.changes(stored, station, station))


def test_a_signature_stands_until_the_text_is_corrected(db, trainee, tmp_path):
    folder = shutil.copytree(LIBRARY / "koog-zaandijk", tmp_path / "koog-zaandijk")
    for name in ADDED:
        (folder / name).unlink()
    loading.load_library(tmp_path)
    signature = signing.sign(trainee, Station.objects.get().current_edition())

    for name in ADDED:
        shutil.copy(LIBRARY / "koog-zaandijk" / name, folder)
    assert loading.load_library(tmp_path)
    assert signing.unsigned(trainee) == []
    assert {each.signed_at for each in trainee.signatures.all()} == {signature.signed_at}

    text = folder / "text-1-general.yaml"
    text.write_text(text.read_text().replace("Four people", "Five people"))
    loading.load_library(tmp_path)
    assert len(signing.unsigned(trainee)) == 1


def test_alkmaar_opens_with_its_own_text():
    documented = [each.provenance == "documented" for each in load_station("alkmaar").spec.clauses]
    assert documented[0]
    assert not any(documented[-6:])
