"""The backup file: a ZIP with a manifest, and for each table a line of JSON for each row."""

from datetime import datetime
from typing import Literal
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel, ValidationError

MANIFEST = "manifest.json"
# Of the data folder. The secret keeps sign-ins and the links given to trainees valid.
KEPT_FILES = ("secret", "demo-accounts.json")


class BackupError(Exception):
    """Its text is for the operator."""


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: Literal["seinhuis-backup-1"]
    made_at: datetime
    # (app, name) of every migration applied, which together say what the tables looked like.
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())


def member(table: str) -> str:
    return f"tables/{table}.jsonl"


def manifest_of(archive: ZipFile) -> Manifest:
    try:
        manifest = Manifest.model_validate_json(archive.read(MANIFEST))
    except (KeyError, ValidationError) as error:
        raise BackupError("it is not a backup that this release can read") from error
    if damaged := archive.testzip():
        raise BadZipFile(f"{damaged} is damaged")
    return manifest
