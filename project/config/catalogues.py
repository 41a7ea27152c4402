"""Compiles the translation catalogues, one for each area, so that nobody needs gettext."""

import os
import tempfile
from pathlib import Path

import polib

from project.config import folders

ROOT = folders.PACKAGE / "locale"


def locale_paths() -> list[Path]:
    """Folders of up-to-date compiled catalogues, for Django's LOCALE_PATHS."""
    paths = []
    for area in sorted(path for path in ROOT.iterdir() if path.is_dir()):
        try:
            paths.append(_compile(area, area))
        except PermissionError:
            paths.append(_compile(area, _temporary_folder(area)))
        except OSError:
            if os.access(area, os.W_OK):
                raise
            paths.append(_compile(area, _temporary_folder(area)))
    return paths


def _temporary_folder(area: Path) -> Path:
    """Where the catalogues of a read-only installation go."""
    return folders.private_temporary() / f"locale-{folders.fingerprint(str(area))}"


def _compile(area: Path, destination: Path) -> Path:
    for source in area.glob("*/LC_MESSAGES/django.po"):
        target = destination / source.relative_to(area).with_suffix(".mo")
        changed = source.stat().st_mtime_ns
        if target.exists() and target.stat().st_mtime_ns == changed:
            continue
        catalogue = polib.pofile(str(source), encoding="utf-8")
        catalogue.metadata["Content-Type"] = "text/plain; charset=UTF-8"
        catalogue.metadata.setdefault("Plural-Forms", "nplurals=2; plural=(n != 1);")
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=target.parent, suffix=".mo", delete=False) as draft:
            draft.write(catalogue.to_binary())
        os.chmod(draft.name, 0o644)
        os.utime(draft.name, ns=(changed, changed))
        os.replace(draft.name, target)
    return destination
