"""The field in which pictures are uploaded, described and removed."""

from dataclasses import dataclass
from typing import Any

import wtforms
from flask import render_template
from markupsafe import Markup
from wtforms.utils import unset_value

from d3learn.pages.context import actor, db
from d3learn.pictures.showing import at_hand
from d3learn.pictures.store import GONE, kept_pictures, own_picture
from d3learn.pictures.uploads import FILE_SUFFIX, received
from d3learn.reading.picture_file import MAX_DESCRIPTION, MAX_FILE_BYTES, CleanPicture, Figure
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

PLACING = "Obrázek se ukáže tam, kde v textu stojí samostatný odstavec [obrázek 1], jinak na konci."


@dataclass
class Slot:
    name: str
    number: int
    description: str = ""
    picture: CleanPicture | None = None
    fault: str = ""

    @property
    def problem(self) -> str:
        if self.fault:
            return self.fault
        if not self.picture:
            return "Vyberte soubor, nebo vymažte popis." if self.description else ""
        if len(self.description) > MAX_DESCRIPTION:
            return f"Popis smí mít nejvýše {MAX_DESCRIPTION} znaků."
        return "" if self.description else "Popište, co je na obrázku."


class PicturesField(wtforms.Field):
    """Its data is a tuple of `Figure`. `numbered` ones can be placed in a text, and keep their
    numbers when another is removed. The view is marked `@takes_pictures`."""

    data: tuple[Figure, ...]

    def __init__(
        self, label: str = "Obrázky", *, most: int, numbered: bool = False, **options: Any
    ) -> None:
        super().__init__(label, **options)
        self._most, self._numbered = most, numbered

    def process(self, formdata: Any, data: Any = unset_value, extra_filters: Any = None) -> None:
        given = () if data is unset_value or not data else data
        self.object_data = stored = tuple(map(Figure.model_validate, given))
        self.process_errors = []
        kept = kept_pictures(db(), stored)
        self.slots = [Slot(f"{self.name}-{n}", n) for n in range(1, self._most + 1)]
        if formdata and any(name.startswith(f"{self.name}-") for name in formdata):
            for slot in self.slots:
                _fill(slot, formdata, kept)
        else:
            for place, figure in enumerate(stored, 1):
                slot = self.slots[(figure.number or place) - 1]
                slot.description, slot.picture = figure.description, kept.get(figure.digest)
                slot.picture = slot.picture or _own(figure.digest)
        at_hand().update({s.picture.digest: s.picture for s in self.slots if s.picture})
        self.data = tuple(
            Figure(
                digest=slot.picture.digest,
                description=slot.description,
                number=slot.number if self._numbered else 0,
            )
            for slot in self.slots
            if slot.picture and not slot.problem
        )

    def pre_validate(self, form: wtforms.form.BaseForm) -> None:
        self.errors = [f"Obrázek {s.number}: {s.problem}" for s in self.slots if s.problem]

    def __call__(self, **_: object) -> Markup:
        limits = {"most_bytes": MAX_FILE_BYTES, "longest": MAX_DESCRIPTION}
        return Markup(render_template("pictures/field.html", slots=self.slots, **limits))


def _fill(slot: Slot, sent: Any, kept: dict[str, CleanPicture]) -> None:
    upload = received().get(slot.name + FILE_SUFFIX)
    if sent.get(f"{slot.name}-remove") and not upload:
        return
    slot.description = " ".join(tidy(sent.get(f"{slot.name}-description", "")).split())
    if isinstance(upload, CleanPicture):
        slot.picture = upload
    elif digest := sent.get(f"{slot.name}-digest"):
        slot.picture = kept.get(digest) or _own(digest)
        slot.fault = "" if slot.picture else GONE
    if isinstance(upload, Refusal):
        slot.fault = str(upload)


def _own(digest: str) -> CleanPicture | None:
    return own_picture(db(), actor().organisation_id, digest)
