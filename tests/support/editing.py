"""An editor's moves, through the same operations that the pages call."""

import io
import zipfile

from stations.editing.services import changing, checking, submitting
from stations.interlocking.schema.station import EditionSpec
from tests.support.stack import wait_for


def replace(editor, draft, name, old, new):
    draft.refresh_from_db()
    assert old in draft.files[name]
    text = draft.files[name].replace(old, new, 1)
    changing.save_file(editor, draft.pk, name, text, changing.file_stamp(draft.files, name))
    draft.refresh_from_db()


def submit(editor, draft, correction=False, choices=None, **entry):
    draft.refresh_from_db()
    spec = EditionSpec.model_validate({"summary": "A change."} | entry)
    return submitting.submit(
        editor, draft.pk, draft.version, spec, correction=correction, choices=choices
    )


def work(review):
    """Do the worker's part, or wait for a real worker that has claimed it first."""
    checking.run(review.pk)
    wait_for(lambda: review.refresh_from_db() or not review.under_way)
    return review


def publish(editor, draft, **entry):
    review = work(submit(editor, draft, **entry))
    assert review.status == "published", review.objections
    draft.refresh_from_db()
    return draft.published_as


def zip_of(files, compression=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", compression) as archive:
        for name, content in files.items() if isinstance(files, dict) else files:
            archive.writestr(name, content)
    data.seek(0)
    return data
