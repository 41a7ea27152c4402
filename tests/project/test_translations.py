import re

import polib
import pytest

from tests.support import strings

PLACEHOLDER = re.compile(r"%\(\w+\)[sd]|\{\w+\}")


def test_every_interface_string_has_dutch():
    assert [entry.msgid for entry in strings.untranslated()] == []


def test_strings_are_found_in_python_and_in_templates(tmp_path):
    (tmp_path / "a.py").write_text('_("Odd one"); pgettext_lazy("verb", "Odd two"); _("Sign in")')
    (tmp_path / "b.html").write_text(
        """{% translate "Odd's three" %}{% include x with y=_("Odd four") %}"""
        "{% blocktranslate count n=n %}Odd {{ n }}{% plural %}Odds{% endblocktranslate %}"
    )
    found = [entry.msgid for entry in strings.untranslated([tmp_path])]
    assert found == ["Odd one", "Odd two", "Odd's three", "Odd four", "Odd %(n)s"]


@pytest.mark.parametrize("catalogue", strings.catalogues(), ids=lambda path: path.parts[-4])
def test_dutch_invents_no_placeholders(catalogue):
    for entry in polib.pofile(catalogue):
        offered = set(PLACEHOLDER.findall(entry.msgid + entry.msgid_plural))
        for dutch in [entry.msgstr, *entry.msgstr_plural.values()]:
            assert set(PLACEHOLDER.findall(dutch)) <= offered, entry.msgid
