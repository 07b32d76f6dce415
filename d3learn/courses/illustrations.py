"""The pictures of a document that becomes a lesson or a course."""

from d3learn.reading.paragraphs import Picture
from d3learn.reading.picture_file import MAX_DESCRIPTION, CleanPicture, Figure, clean_picture
from d3learn.refusal import Problem, Refusal

MAX_PICTURES = 30
UNDESCRIBED = "Obrázek z dokumentu"


def call_of(figure: Figure) -> str:
    return f"[obrázek {figure.number}]"


class Illustrations:
    def __init__(self) -> None:
        self.figures: list[Figure] = []
        self.pictures: list[CleanPicture] = []
        self.notes: list[Problem] = []
        self._tried = 0

    def embed(self, picture: Picture, where: str) -> str:
        """What stands for it in the text."""
        self._tried += 1
        try:
            if self._tried > MAX_PICTURES:
                raise Refusal(f"Čte se jen prvních {MAX_PICTURES}.")
            self.pictures.append(clean := clean_picture(picture.data))
        except Refusal as refusal:
            self.notes.append(Problem(f"Obrázek se nepřenese. {refusal}", where))
            return ""
        number, description = len(self.pictures), " ".join(picture.description.split())
        if not description:
            self.notes.append(Problem(f"Obrázek {number} nemá popis od autora dokumentu.", where))
        description = description[:MAX_DESCRIPTION] or UNDESCRIBED
        self.figures.append(Figure(digest=clean.digest, description=description, number=number))
        return call_of(self.figures[-1])
