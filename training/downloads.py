"""Spreadsheets as answers to a request."""

from collections.abc import Mapping

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.language import language
from training.formats import spreadsheets


def spreadsheet(name: str, kind: str, sheets: Mapping[str, spreadsheets.Rows]) -> HttpResponse:
    """Answer with a spreadsheet to download. CSV holds the first sheet only."""
    if kind == "csv":
        content = spreadsheets.write_csv(next(iter(sheets.values())), language())
    elif kind == "xlsx":
        content = spreadsheets.write_xlsx(sheets)
    else:
        raise Refused(_("The format is csv or xlsx."), status=400)
    disposition = content_disposition_header(True, f"{slugify(name) or 'results'}.{kind}")
    return HttpResponse(
        content,
        content_type=spreadsheets.CSV_TYPE if kind == "csv" else spreadsheets.XLSX_TYPE,
        headers={"Content-Disposition": disposition},
    )
