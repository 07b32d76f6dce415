"""The pictures that a file embeds, cleaned and put into its questions."""

import hashlib
from dataclasses import replace

from d3learn.questions.formats.intake import MAX_PICTURE_BYTES, Imported, Skipped
from d3learn.questions.question import MAX_PICTURES
from d3learn.reading.paragraphs import Picture
from d3learn.reading.picture_file import (
    MAX_DESCRIPTION,
    CleanPicture,
    Figure,
    claimed_pixels,
    clean_picture,
)
from d3learn.reading.text import tidy
from d3learn.refusal import Problem, Refusal
from d3learn.writing.tables import writable

MAX_DISTINCT = 300
MAX_MEGAPIXELS = 500
UNDESCRIBED = "Obrázek k otázce"

_PLACEHOLDERS = ("", "Picture")  # the second is what openpyxl describes every picture as


def with_clean_pictures(read: Imported, where: str) -> Imported:
    """A question that would lack one of its pictures is skipped."""
    cleaned = _cleaned({each.data for own in read.pictures.values() for each in own}, where)
    done = replace(read, questions=[], places=[], pictures={})
    for place, question in zip(read.places, read.questions, strict=True):
        try:
            pictures = _usable(read.pictures.get(place, []), cleaned)
        except Refusal as refusal:
            done.skipped.append(Skipped(place, str(refusal)))
            done.inferred.pop(place, None)
            continue
        if pictures:
            done.pictures[place] = pictures
            question = question.model_copy(update={"pictures": tuple(map(_figure, pictures))})
        done.questions.append(question)
        done.places.append(place)
        done.notes.extend(
            Problem(f"Obrázek „{each.name}“ nemá popis. Doplňte jej po importu u otázky.", place)
            for each in pictures
            if each.description == UNDESCRIBED
        )
    _check_bytes(sum(len(each.data) for own in done.pictures.values() for each in own), where)
    for original, clean in cleaned.items():
        if isinstance(clean, CleanPicture):
            done.originals[clean.digest] = hashlib.sha256(original).hexdigest()
    return done


def _cleaned(files: set[bytes], where: str) -> dict[bytes, CleanPicture | str]:
    """Or why it cannot be."""
    if len(files) > MAX_DISTINCT or sum(map(claimed_pixels, files)) > MAX_MEGAPIXELS * 10**6:
        raise Refusal(
            f"Soubor smí mít nejvýše {MAX_DISTINCT} obrázků, dohromady {MAX_MEGAPIXELS} "
            "megapixelů. Rozdělte jej.",
            where,
        )
    cleaned, size = dict[bytes, CleanPicture | str](), 0
    for data in sorted(files):
        try:
            cleaned[data] = clean = clean_picture(data)
            size += len(clean.data)
        except Refusal as refusal:
            cleaned[data] = str(refusal)
        _check_bytes(size, where)
    return cleaned


def _check_bytes(size: int, where: str) -> None:
    if size > MAX_PICTURE_BYTES:
        raise Refusal(f"Obrázky mají dohromady více než {MAX_PICTURE_BYTES // 10**6} MB.", where)


def _usable(embedded: list[Picture], cleaned: dict[bytes, CleanPicture | str]) -> list[Picture]:
    if len(embedded) > MAX_PICTURES:
        raise Refusal(f"Otázka má více než {MAX_PICTURES} obrázky.")
    pictures = []
    for picture in embedded:
        if isinstance(clean := cleaned[picture.data], str):
            raise Refusal(f"Obrázek „{picture.name}“ nelze převzít. {clean}")
        words = " ".join(writable(tidy(picture.description)).split())[:MAX_DESCRIPTION]
        description = UNDESCRIBED if words in _PLACEHOLDERS else words
        pictures.append(Picture(picture.name, clean.data, description))
    return pictures


def _figure(picture: Picture) -> Figure:
    return Figure(digest=CleanPicture(picture.data).digest, description=picture.description)
