"""A lesson's first wording, from a document."""

from dataclasses import dataclass
from pathlib import PurePath

from d3learn.courses.articles import MAX_TITLE
from d3learn.courses.illustrations import Illustrations
from d3learn.courses.lessons import MAX_TEXT, Wording
from d3learn.czech import number
from d3learn.reading.paragraphs import Paragraph
from d3learn.reading.picture_file import CleanPicture
from d3learn.reading.prose import as_markdown, is_prominent, read_prose
from d3learn.refusal import Problem, Refusal


@dataclass(frozen=True)
class ReadLesson:
    wording: Wording
    pictures: list[CleanPicture]
    notes: list[Problem]


def read_lesson(data: bytes, name: str) -> ReadLesson:
    """A heading at the top is its title, or else the file's name is."""
    document, found = read_prose(data, name), Illustrations()
    title, (first, *rest) = PurePath(name).stem[:MAX_TITLE], document.body
    parts = document.body
    if (
        isinstance(first, Paragraph)
        and is_prominent(first)
        and not first.pictures
        and len(first.text) <= MAX_TITLE
    ):
        title, parts = " ".join(first.text.split()), rest
    if len(text := as_markdown(parts, found.embed)) > MAX_TEXT:
        raise Refusal(f"Lekce smí mít nejvýše {number(MAX_TEXT)} znaků. Rozdělte ji.", name)
    notes = [*dict.fromkeys(document.unread), *found.notes]
    return ReadLesson(Wording(title, text, found.figures), found.pictures, notes)
