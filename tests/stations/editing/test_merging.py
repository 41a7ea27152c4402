"""Two sets of files that were made from a third, merged by what they say."""

import copy
import random

import pytest

from stations.editing.services import articles, splicing
from stations.editing.services.merging import combine, merge
from stations.interlocking.library import bundled_slugs, find_folder
from stations.interlocking.schema.station import Clause

FRAME = """\
# The frame, from left to right.
apparatus:
  T:
    handel A:
      works: signal  # The home signal.
    # Spare.
    handel B:
      works: signal
    handel C: {works: points, plate: w. 1}
"""
WITHOUT_B = FRAME.replace("    # Spare.\n    handel B:\n      works: signal\n", "")


def with_line(part, line, text=FRAME):
    before, name, after = text.partition(f"    {part}:\n")
    first, newline, rest = after.partition("\n")
    return f"{before}{name}{first}{newline}      {line}\n{rest}"


def merged(*texts, take=None, own="", name="a.yaml"):
    """The text, and the clashes. With `take`, each of them is settled that way."""
    sides = [{} if text is None else {name: text} for text in texts]
    result = combine(*sides)
    if take:
        result = combine(*sides, {c.key: {"take": take, "text": own} for c in result.clashes})
    return result.files.get(name), result.clashes


def parts(text):
    return splicing.parse(text)["apparatus"]["T"]


def files_of(slug):
    folder = find_folder(slug)
    return folder.files(folder.edition())


def article(name, words, number="Art. 3"):
    return Clause.model_validate(
        {"id": name, "number": number, "title": words, "nl": f"{words}\n", "en": f"{words}\n"}
    )


@pytest.mark.parametrize("turned", [False, True])
def test_a_lock_on_a_removed_lever_is_a_clash_and_never_lands_on_its_neighbour(turned):
    sides = [WITHOUT_B, with_line("handel B", "bars: handel C")][:: -1 if turned else 1]
    for take, side in zip(("mine", "theirs"), sides, strict=True):
        text, (clash,) = merged(FRAME, *sides, take=take)
        assert clash.where == ("apparatus", "T", "handel B")
        assert text == side


def test_changes_to_neighbouring_parts_and_to_one_part_are_all_kept_with_their_comments():
    mine = with_line("handel A", "bars: handel B").replace("# Spare.", "# In use.")
    theirs = with_line("handel A", "holds: handel C", with_line("handel B", "plate: B  # New."))
    expected = with_line(
        "handel B", "plate: B  # New.", with_line("handel A", "holds: handel C", mine)
    )
    assert merged(FRAME, mine, theirs) == (expected, [])


def test_a_part_is_followed_when_it_is_moved_indented_otherwise_or_written_on_one_line():
    mine = (
        "apparatus:\n T:\n  handel C: {works: points, plate: w. 2}\n  handel B: {works: signal}\n"
    )
    mine += "  handel A:\n   works: signal\n"
    theirs = with_line("handel B", "bars: handel A").replace("works: points", "works: grendel")
    text, clashes = merged(FRAME, mine, theirs)
    assert not clashes
    assert list(parts(text).items()) == [
        ("handel C", {"works": "grendel", "plate": "w. 2"}),
        ("handel B", {"works": "signal", "bars": "handel A"}),
        ("handel A", {"works": "signal"}),
    ]


@pytest.mark.parametrize(
    ("take", "bars"),
    [("mine", "handel B"), ("theirs", "handel C"), ("both", ["handel C", "handel B"])],
)
def test_settling_a_clash_keeps_what_else_each_did_to_the_part(take, bars):
    mine = with_line("handel A", "plate: A", with_line("handel A", "bars: handel B"))
    theirs = with_line("handel A", "field: 1", with_line("handel A", "bars: handel C"))
    text, (clash,) = merged(FRAME, mine, theirs, take=take)
    assert clash.settled
    assert parts(text)["handel A"] == {"works": "signal", "plate": "A", "field": "1", "bars": bars}


@pytest.mark.parametrize(
    ("own", "problem"),
    [
        ("\ufeffhandel A:\r\n  bars: [handel B]  # Agreed.\r\n", ""),
        ("handel A:\n\tbars: handel B", "Line 2: the line is indented with a tab"),
        ("handel B:\n  bars: handel A", "begins with “handel A:”"),
        ("bars", "Line 1"),
    ],
)
def test_a_clash_can_be_settled_in_ones_own_words(own, problem):
    sides = [with_line("handel A", f"bars: handel {name}") for name in "BC"]
    text, (clash,) = merged(FRAME, *sides, take="own", own=own)
    assert problem in clash.problem
    assert clash.settled == (not problem) == ("      bars: [handel B]  # Agreed.\n" in text)


def test_a_choice_does_not_outlive_the_texts_that_it_was_made_between():
    base, mine, theirs, later = (
        {"a.yaml": with_line("handel A", f"plate: {plate}")} for plate in "ABCD"
    )
    choices = {combine(base, mine, theirs).clashes[0].key: {"take": "mine", "text": ""}}
    assert not combine(base, mine, theirs, choices).unsettled
    assert combine(base, mine, later, choices).unsettled


def test_two_new_parts_of_one_name_are_not_mixed():
    sides = [f"{FRAME}    handel D:\n      {line}\n" for line in ("plate: D", "works: points")]
    _text, (clash,) = merged(FRAME, *sides)
    assert list(clash.options) == ["mine", "theirs"]


def test_a_place_on_the_drawing_is_one_value():
    texts = [f"layout:\n  nodes:\n    a: [{place}]\n" for place in ("1, 1", "2, 1", "1, 2")]
    assert [clash.where for clash in merged(*texts)[1]] == [("layout", "nodes", "a")]


def test_steps_merge_unless_both_put_one_in_the_same_place():
    def steps(names):
        return "procedures:\n  p:\n    steps:\n" + "".join(f"      - do: {n}\n" for n in names)

    assert merged(steps("abcd"), steps("xabcd"), steps("abd")) == (steps("xabd"), [])
    assert merged(steps("abcd"), steps("aXcd"), steps("abYd")) == (steps("aXYd"), [])
    text, (clash,) = merged(steps("ab"), steps("axb"), steps("ayb"), take="both")
    assert (text, clash.where) == (steps("ayxb"), ("procedures", "p"))
    assert merged(steps("abc"), steps("ac"), steps("aXc"))[1]


def test_levers_put_in_two_orders_are_a_clash():
    texts = [
        "apparatus:\n  T:\n" + "".join(f"    handel {n}:\n" for n in order)
        for order in ("ABC", "BAC", "ACB")
    ]
    text, (clash,) = merged(*texts, take="theirs")
    assert (text, clash.options["mine"]) == (texts[2], "handel B\nhandel A\nhandel C\n")


@pytest.mark.parametrize("after", ["art-1", "art-11"])
def test_two_new_articles_of_one_number_are_both_kept_with_what_cites_them(after):
    base = files_of("koog-zaandijk")
    mine = articles.with_article(base, article("art-30", "Mine"), after)
    mine["more.yaml"] = "posts:\n  X: {name: X, clause: art-30}\n"
    theirs = articles.with_article(base, article("art-30", "Theirs"), "art-1")
    (clash,) = combine(base, mine, theirs).clashes
    for take, expected, cited in (
        ("both", {"art-30": "Theirs\n", "art-30-2": "Mine\n"}, "art-30-2"),
        ("mine", {"art-30": "Mine\n"}, "art-30"),
        ("theirs", {"art-30": "Theirs\n"}, "art-30"),
    ):
        files = combine(base, mine, theirs, {clash.key: {"take": take, "text": ""}}).files
        found = articles.articles_of(files)
        assert {name: a.clause.en for name, a in found.items() if "-30" in name} == expected
        assert sum(text.count("id: art-30") for text in files.values()) == len(expected)
        assert f"clause: {cited}}}" in files["more.yaml"]


@pytest.mark.parametrize(("keep", "cited"), [("both", "8-2"), ("mine", "8")])
@pytest.mark.parametrize("take", ["mine", "theirs", "own"])
def test_a_clash_shows_what_each_wrote_and_is_settled_along_with_the_namesakes(keep, cited, take):
    base = {"a.yaml": with_line("handel A", "clause: bediening")}
    mine, theirs = (
        articles.with_article(
            {"a.yaml": with_line("handel A", f"plate: {plate}", with_line("handel A", line))},
            article("8", plate),
        )
        for plate, line in (("M", 'clause: "8"'), ("T", "clause: bediening"))
    )
    namesakes, lever = combine(base, mine, theirs).clashes
    assert 'clause: "8"' in lever.side("mine")
    assert "clause: bediening" in lever.side("theirs")
    assert "8-2" not in repr(lever)
    choices = {
        namesakes.key: {"take": keep, "text": ""},
        lever.key: {"take": take, "text": lever.options["mine"].replace("M", "O")},
    }
    result = combine(base, mine, theirs, choices)
    settled = parts(result.files["a.yaml"])["handel A"]
    assert (result.unsettled, settled["clause"], settled["plate"]) == ([], cited, take[0].upper())


def test_an_article_moved_to_another_file_takes_the_others_change_along():
    base = files_of("koog-zaandijk")
    known = articles.articles_of(base)
    first = known["art-1"].clause
    mine = articles.with_article(base, first, "art-11")
    theirs = articles.with_article(base, first.model_copy(update={"en": "New words.\n"}))
    for sides in ((mine, theirs), (theirs, mine)):
        files, clashes = merge(base, *sides)
        found = articles.articles_of(files)
        assert (clashes, list(found)) == ([], list(articles.articles_of(mine)))
        assert found["art-1"].clause.en == "New words.\n"
    files, clashes = merge(base, mine, articles.without_article(base, known["art-1"]))
    assert (clashes, list(articles.articles_of(files))) == ([], list(known)[1:])


@pytest.mark.parametrize("turned", [False, True])
def test_a_part_moved_to_another_file_takes_the_others_change_or_removal_along(turned):
    moved = "apparatus:\n  T:\n    handel B:\n      works: signal\n"
    mover, locked = {"a.yaml": WITHOUT_B, "b.yaml": moved}, with_line("handel B", "bars: handel C")

    def result(one, other):
        files, clashes = merge({"a.yaml": FRAME}, *[one, {"a.yaml": other}][:: -1 if turned else 1])
        assert not clashes
        return {name: parts(text) for name, text in files.items() if "handel" in text}

    lever = {"handel B": parts(locked)["handel B"]}
    assert result(mover, locked) == {"a.yaml": parts(WITHOUT_B), "b.yaml": lever}
    assert result(mover, WITHOUT_B) == {"a.yaml": parts(WITHOUT_B)}
    assert result({"renamed.yaml": FRAME}, locked) == {"renamed.yaml": parts(locked)}


def test_paragraphs_merge_though_the_form_has_rewrapped_them():
    base = articles.with_article({}, article("a", "One\ntwo.\n\nThree\nfour."))
    mine, theirs = (
        articles.with_article(base, article("a", words))
        for words in ("One 2.\n\nThree four.", "One two.\n\nThree 4.")
    )
    result = combine(base, mine, theirs)
    clause = articles.articles_of(result.files)["a"].clause
    assert clause.en == clause.nl == "One 2.\n\nThree 4.\n"


def test_drills_merge_by_line_and_a_removed_file_that_was_changed_is_a_clash():
    name = "drills/a.drill"
    assert merged("a\nb\nc\n", "A\nb\nc\n", "a\nb\nc\nd\n", name=name) == ("A\nb\nc\nd\n", [])
    assert merged("a\n", "a\nb\n", "a\nc\n", name=name, take="both")[0] == "a\nc\nb\n"
    assert merged("a\nb\n", "a \nb \n \n\n", "a\nB\nc\n", name=name) == ("a \nB\nc\n", [])
    assert merged("a\n", None, "a\n", name=name) == (None, [])
    for take, text in (("mine", None), ("theirs", "b\n")):
        assert merged("a\n", None, "b\n", name=name, take=take)[0] == text


def test_a_file_that_cannot_be_read_is_not_merged_by_its_lines():
    mine = WITHOUT_B + "oops: [\n"
    text, (clash,) = merged(FRAME, mine, with_line("handel B", "bars: handel C"))
    assert (text, clash.where) == (mine, ())


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: "\ufeff" + text.replace("\n", "\r\n"),
        lambda text: f"---\n{text}...\n",
        lambda text: text.rstrip(),
        lambda text: text.replace("\n", "  \n\n"),
        lambda text: text.replace("# Spare.", "# Spare.\u2028"),
    ],
)
def test_however_a_file_was_saved_it_merges_alike(saved):
    mine, theirs = with_line("handel A", "plate: A"), with_line("handel B", "plate: B")
    text, clashes = merged(FRAME, saved(mine), theirs + "    handel D:\n")
    assert not clashes
    assert parts(text) == parts(with_line("handel B", "plate: B", mine)) | {"handel D": ""}


def leaves(value, where=()):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from leaves(inner, (*where, key))
    elif where:
        yield where


def changed(data, where, value):
    data = inner = copy.deepcopy(data)
    for key in where[:-1]:
        inner = inner[key]
    inner[where[-1]] = value
    return data


@pytest.mark.parametrize("slug", bundled_slugs())
def test_any_two_values_of_a_real_file_can_be_changed_apart(slug):
    """One side is written afresh, so that no line of it need be where it was."""
    chance = random.Random(slug)
    files = {name: text for name, text in files_of(slug).items() if name.endswith(".yaml")}
    for name in chance.sample(sorted(files), 5):
        data = splicing.parse(files[name])
        if len(places := list(leaves(data))) < 2:
            continue
        own, other = chance.sample(places, 2)
        mine = f"# Mine.\n{files[name]}"
        theirs = splicing.dump(changed(data, other, "theirs"))
        assert splicing.parse(merged(files[name], mine, theirs)[0]) == splicing.parse(theirs)
        text, clashes = merged(files[name], splicing.dump(changed(data, own, "mine")), theirs)
        assert not clashes
        assert splicing.parse(text) == changed(changed(data, own, "mine"), other, "theirs")


@pytest.mark.parametrize("key", ["promises", "assumptions"])
def test_promises_and_assumptions_merge_entry_by_entry(key):
    def listed(*texts):
        return f"{key}:\n" + "".join(f"  - clause: art-1\n    text: {text}\n" for text in texts)

    assert merged(listed(*"abc"), listed(*"Abc"), listed(*"aBc")) == (listed(*"ABc"), [])
    assert merged(listed(*"abc"), listed(*"ac"), listed(*"abcd")) == (listed(*"acd"), [])
    assert merged(listed(*"abc"), listed(*"bc"), listed(*"abC")) == (listed(*"bC"), [])
    text, clashes = merged(listed("a"), listed(*"ab"), listed(*"ac"), take="both")
    assert (text, len(clashes)) == (listed(*"acb"), 1)
    assert merged(None, listed("b"), listed("c"), take="both")[0] == listed(*"cb")
    text, clashes = merged(listed(*"ab"), listed("a"), listed(*"aB"), take="theirs")
    assert (text, len(clashes)) == (listed(*"aB"), 1)
