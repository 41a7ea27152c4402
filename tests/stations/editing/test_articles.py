import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stations.editing.services import splicing
from stations.editing.services.articles import articles_of, flowing, with_article
from stations.instruction.markup import MARKDOWN
from stations.interlocking.library import bundled_slugs, find_folder
from stations.interlocking.schema.station import Clause

TEXT = """# Before
clauses:
  - {id: a, title: A, nl: a, en: a}
  # Between
  - id: b
    title: B
    nl: b
    en: |
      b
# After
doubts: []
"""
WORDS = st.text(
    st.characters(exclude_categories=["Cs"], min_codepoint=1) | st.sampled_from(" \n#:-'\"|")
)


def clause(key, words="new"):
    return Clause.model_validate({"id": key, "title": words, "nl": words, "en": words})


@pytest.mark.parametrize(
    ("key", "after", "order"),
    [("a", None, "ab"), ("b", "a", "ab"), ("c", "", "cab"), ("c", "b", "abc"), ("a", "b", "ba")],
)
def test_an_article_goes_in_its_place_and_comments_stay(key, after, order):
    files = with_article({"text.yaml": TEXT}, clause(key), after)
    assert "".join(articles_of(files)) == order
    assert articles_of(files)[key].clause == clause(key)
    assert all(f"# {word}\n" in files["text.yaml"] for word in ("Before", "Between", "After"))


@settings(deadline=None, max_examples=60)
@given(WORDS | st.sampled_from(["no", "010", "67.560", "+", "*a", " a\n b\n\n"]))
def test_any_words_come_back_as_typed(words):
    files = with_article({"text.yaml": TEXT}, clause("a", words))
    assert [a.clause.en for a in articles_of(files).values()] == [words, "b\n"]


def test_a_file_on_one_line_can_be_edited_too():
    files = with_article({"text.yaml": json.dumps(splicing.parse(TEXT))}, clause("b"))
    assert [a.clause.en for a in articles_of(files).values()] == ["a", "new"]


@pytest.mark.parametrize("slug", bundled_slugs())
def test_a_bundled_article_is_changed_without_touching_the_lines_above(slug):
    folder = find_folder(slug)
    files = folder.files(folder.edition())
    *_, last = articles_of(files).values()
    changed = with_article(files, clause(last.clause.id))[last.file]
    assert changed.startswith(files[last.file].partition(f"- id: {last.clause.id}\n")[0])


def test_paragraphs_flow_and_lists_tables_and_breaks_keep_their_lines():
    kept = "\n\n| a |\n|---|\n| b |\n\nhard  \nbreak\n\n> one\n> two\n"
    assert flowing(f"a\nb\n\n- c\n  d\n- e{kept}") == f"a b\n\n- c d\n- e{kept}"


@pytest.mark.parametrize("slug", bundled_slugs())
def test_flowing_changes_nothing_that_a_reader_sees(slug):
    for each in find_folder(slug).compile().clauses.values():
        assert MARKDOWN.render(flowing(each.nl)).split() == MARKDOWN.render(each.nl).split()
