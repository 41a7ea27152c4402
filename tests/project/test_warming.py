from concurrent.futures import ThreadPoolExecutor

from project.ops import warm_up
from stations.drawing import draw
from stations.models import Edition, editions
from stations.reader import services as searching
from stations.templatetags.drawing import drawn_once
from tests.support import exams
from tests.support.library import stored
from training.classes.services import operations as classes
from training.exams.services import sitting
from training.questions.services import generators


def test_after_warming_up_nothing_is_left_to_compile_or_draw(db, monkeypatch):
    edition = stored("westwoud")
    searching._indexed.clear()
    warm_up.fill_caches("trains", "pages")

    for module in (editions, searching):
        monkeypatch.delattr(module, "compile_station")
    drawn = draw.cache_info().misses
    draw(editions.compiled(edition.pk), "nl")
    assert draw.cache_info().misses == drawn
    assert any(hit.edition == edition for hit in searching.search("trekker"))


def test_the_first_paper_finds_its_drawing_made(instructor, trainee, client_of):
    edition, classroom = stored("westwoud"), classes.create(instructor, "Autumn")
    classes.join(trainee, classroom.code)
    pointing = generators.by_key(edition.compiled(), "find:T.handel.a1")
    exam = exams.set_exam(instructor, classroom, [pointing], edition)
    drawn_once.cache_clear()
    warm_up.fill_caches("exams")
    made = drawn_once.cache_info().misses
    assert "<svg" in client_of(trainee).get(sitting.start(trainee, exam.pk).get_absolute_url()).text
    assert drawn_once.cache_info().misses == made > 0


def test_threads_that_need_an_edition_at_once_share_one_compilation(db, monkeypatch):
    content = stored("westwoud").content
    # Other threads cannot see what this test's transaction has written.
    monkeypatch.setattr(editions.Content.objects, "get", lambda pk: content)
    edition = Edition(content_id="not compiled yet")
    with ThreadPoolExecutor(4) as threads:
        stations = list(threads.map(Edition.compiled, [edition] * 4))
    assert len(set(stations)) == 1
