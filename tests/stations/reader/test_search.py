from pathlib import Path

import pytest

from stations.reader import services as searching
from stations.reader.services import search
from training.study.services import chapters

# Search knows no synonyms, and the instruction says these things in other words.
IN_OTHER_WORDS = {
    "wat moet ik doen als het sein niet veilig komt",
    "waar dient het vertreklicht voor",
    "over welke sporen mogen doorgaande treinen",
}


def found(words, **options):
    hits = search(words, **options)
    return [(hit.edition.slug if hit.edition else "", hit.document.key) for hit in hits]


@pytest.mark.parametrize("words", ["handel A1", "HÁNDEL a1", "handel A¹", '"handel  a1"'])
@pytest.mark.one_database
def test_case_and_accents_make_no_difference(library, words):
    hits = found(f"westwoud {words}")
    assert hits[:2] == [("westwoud", "T.handel.a1"), ("westwoud", "art-4")]
    assert ("westwoud", "T.handel.a1") in found(words)[:3]


@pytest.mark.one_database
def test_a_word_is_found_in_the_glossary_in_clauses_and_in_compounds(library):
    assert found("enkelspoorvenster")[0] == ("", "enkelspoorvenster")
    assert ("westwoud", "art-2") in found("Enkelspoorvenster")
    assert ("westwoud", "art-2") in found("spoorvenster")


@pytest.mark.one_database
def test_a_number_is_found_only_whole(library):
    assert ("westwoud", "T.trekker.18") not in found("trekker 8")


def test_other_editions_are_searched_on_request(amended):
    assert all(hit.in_force for hit in search("cooperators"))
    [hit] = [hit for hit in search("cooperators", every_edition=True) if not hit.in_force]
    assert hit.edition == amended[3]
    assert ("coöperators", True) in hit.excerpt[1]
    assert search("abv 5000")[0].url == "/stations/westwoud/editions/2/sheet/"


def test_the_queries_do_not_grow_with_the_library(client, amended, django_assert_num_queries):
    searching._indexed.clear()
    for queries in (3, 2):
        with django_assert_num_queries(queries):
            assert "<mark>" in client.get("/search/?q=sein&all=on").text


@pytest.mark.parametrize("words", ["", "\x00", "%_(*[\\", "<script>x</script>", "qq " * 5000])
def test_odd_words_find_nothing_and_stay_text(client, library, words):
    page = client.get("/search/", {"q": words, "page": "x"})
    assert 'class="empty"' in page.text
    assert "<script>x" not in page.text


def questions():
    lines = Path(__file__).with_name("questions.txt").read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split("|")] for line in lines[1:]]


@pytest.mark.one_database
def test_plain_questions_find_their_clause(library):
    missed = {
        question
        for question, slug, clauses in questions()
        if {(slug, clause) for clause in clauses.split()}.isdisjoint(found(question)[:3])
    }
    assert missed <= IN_OTHER_WORDS


@pytest.mark.one_database
def test_a_name_finds_its_station_and_a_letter_can_be_a_label(library):
    for words, slug in [
        ("Zaandam", "zaandam"),
        ("koog", "koog-zaandijk"),
        ("de Hembrug", "hembrug"),
    ]:
        assert search(words)[0].url == library[slug].get_absolute_url()
    assert found("what is sein A at Hembrug?")[0] == ("hembrug", "sein.a")


@pytest.mark.one_database
def test_partial_matches_are_a_fall_back_and_say_so(client, library):
    assert not any(hit.missing for hit in search("hooks"))
    page = client.get("/search/", {"q": "are the hooks greased?"}).text
    assert "Nothing has all of your words" in page
    assert "Partial match, without: greased" in page
    assert "<mark>hook" in page


@pytest.mark.one_database
def test_a_question_of_principle_finds_a_chapter_without_compiling_it(client, library, monkeypatch):
    monkeypatch.delattr(chapters, "compile_sketch")
    chapters.searchable.cache_clear()
    assert search("what is route locking")[0].url == "/course/route-locking/"
    for question in ("what does a red window mean", "waarom zit de handel vast"):
        assert any(hit.url.startswith("/course/") for hit in search(question)[:4]), question
    assert "A chapter of the course" in client.get("/search/", {"q": "route locking"}).text
