"""A form's pictures are cleaned and stored before its view runs.

The slow work then holds no lock, and a refusal of the form does not undo it.
"""

from collections.abc import Mapping

from flask import current_app, g, request

from d3learn.pages.context import View, actor, db, now
from d3learn.pictures.store import store_pictures
from d3learn.reading.picture_file import MAX_FILE_BYTES, CleanPicture, clean_picture
from d3learn.refusal import Refusal
from d3learn.storage.transactions import transaction

FILE_SUFFIX = "-picture"
MOST_AT_ONCE = 12


def takes_pictures(view: View) -> View:
    """For a view whose form has a `PicturesField`."""
    vars(view)["takes_pictures"] = True
    return view


def receive_pictures() -> None:
    view = current_app.view_functions.get(request.endpoint or "")
    if request.method != "POST" or not hasattr(view, "takes_pictures"):
        return
    g.uploads = uploads = dict[str, CleanPicture | Refusal]()
    for name, file in request.files.items():
        if file and name.endswith(FILE_SUFFIX):
            try:
                if len(uploads) >= MOST_AT_ONCE:
                    raise Refusal(f"Najednou lze nahrát nejvýše {MOST_AT_ONCE} obrázků.")
                uploads[name] = clean_picture(file.read(MAX_FILE_BYTES + 1), file.filename or "")
            except Refusal as refusal:
                uploads[name] = refusal
    if pictures := [each for each in uploads.values() if isinstance(each, CleanPicture)]:
        with transaction(db()):
            store_pictures(db(), actor().organisation_id, pictures, now())


def received() -> Mapping[str, CleanPicture | Refusal]:
    """By the name of the file's input."""
    uploads: Mapping[str, CleanPicture | Refusal] = g.get("uploads", {})
    return uploads
