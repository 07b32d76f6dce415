"""Photographs and sketches on paper."""

import io
from collections.abc import Iterable

from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.platypus import Flowable

from d3learn.printing.document import SMALL, TEXT_WIDTH, text
from d3learn.reading.picture_file import ByDigest, CleanPicture, Figure

_MOST_HEIGHT = 75 * mm
_FULL_SCALE = 0.75  # points to a pixel, as on a screen


def printed_figures(figures: Iterable[Figure], pictures: ByDigest) -> list[Flowable]:
    """A numbered one has its caption."""
    story: list[Flowable] = []
    for figure in figures:
        if not (picture := pictures.get(figure.digest)):
            story.append(text(figure.missing, SMALL))
        elif figure.number:
            story += [_Picture(picture, captioned=True), text(figure.caption, SMALL)]
        else:
            story.append(_Picture(picture, captioned=False))
    return story


class _Picture(Flowable):
    """ReportLab's own Image decodes a picture anew for each variant, and holds every copy."""

    def __init__(self, picture: CleanPicture, *, captioned: bool) -> None:
        super().__init__()
        width, height = picture.size
        scale = min(_FULL_SCALE, TEXT_WIDTH / width, _MOST_HEIGHT / height)
        self.width, self.height = width * scale, height * scale
        self._picture, self.keepWithNext, self.spaceAfter = picture, captioned, 5

    def draw(self) -> None:
        name = self._picture.digest
        if not self.canv.hasForm(name):
            self.canv.beginForm(name)
            image = ImageReader(io.BytesIO(self._picture.data))
            self.canv.drawImage(image, 0, 0, self.width, self.height)
            self.canv.endForm()
        self.canv.doForm(name)
