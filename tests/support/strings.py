"""Finds the interface strings that have no Dutch.

`python -m tests.support.strings [PATH...]` prints them as entries to fill in and add to a
catalogue under project/locale/.
"""

import ast
import os
import re
import sys
from pathlib import Path

import django
import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parents[2]
SOURCES = [ROOT / name for name in ("project", "stations", "training", "templates")]
ARGUMENTS = {
    "_": ["msgid"],
    "gettext": ["msgid"],
    "gettext_noop": ["msgid"],
    "ngettext": ["msgid", "msgid_plural"],
    "pgettext": ["msgctxt", "msgid"],
    "npgettext": ["msgctxt", "msgid", "msgid_plural"],
}
_LITERAL = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_CALL = re.compile(rf"\b(?:n?p?gettext|_)\({_LITERAL}(?:, {_LITERAL})*")


def catalogues():
    return sorted(ROOT.glob("project/locale/*/nl/LC_MESSAGES/django.po"))


def used(path):
    """The translatable strings of a Python file or a template."""
    text = path.read_text()
    if path.suffix != ".py":
        text = "\n".join(f"{call})" for call in _CALL.findall(templatize(text)))
    for node in ast.walk(ast.parse(text)):
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
        fields = ARGUMENTS.get(name.removesuffix("_lazy"), [])
        values = [getattr(argument, "value", None) for argument in node.args[: len(fields)]]
        if values and all(isinstance(value, str) for value in values):
            yield polib.POEntry(**dict(zip(fields, values, strict=True)))


def untranslated(paths=SOURCES):
    known = {
        _key(entry)
        for catalogue in catalogues()
        for entry in polib.pofile(catalogue).translated_entries()
    }
    files = [file for path in paths for file in (path.rglob("*") if path.is_dir() else [path])]
    missing = {
        _key(entry): entry
        for file in sorted(files)
        if file.suffix in {".py", ".html", ".svg"} or file.match("templates/*/*.txt")
        for entry in used(file)
        if _key(entry) not in known
    }
    return list(missing.values())


def _key(entry):
    return entry.msgctxt, entry.msgid, entry.msgid_plural


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "project.settings")
    django.setup()
    for entry in untranslated([Path(name) for name in sys.argv[1:]] or SOURCES):
        if entry.msgid_plural:
            entry.msgstr_plural = {0: "", 1: ""}
        print(entry.__unicode__(wrapwidth=0))
