"""Photographs and sketches on paper."""

import io
from collections.abc import Iterable

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Image, Spacer

from d3learn.printing.document import SMALL, TEXT_WIDTH, text
from d3learn.reading.picture_file import ByDigest, Figure

_MOST_HEIGHT = 75 * mm
_FULL_SCALE = 0.75  # points to a pixel, as on a screen


def printed_figures(figures: Iterable[Figure], pictures: ByDigest) -> list[Flowable]:
    """A numbered one has its caption."""
    story: list[Flowable] = []
    for figure in figures:
        if not (picture := pictures.get(figure.digest)):
            story.append(text(figure.missing, SMALL))
            continue
        width, height = picture.size
        scale = min(_FULL_SCALE, TEXT_WIDTH / width, _MOST_HEIGHT / height)
        image = Image(io.BytesIO(picture.data), width * scale, height * scale, hAlign="LEFT")
        story += [image, Spacer(0, 5)]
        if figure.number:
            image.keepWithNext = story[-1].keepWithNext = True
            story.append(text(figure.caption, SMALL))
    return story
