"""All that was read of one file."""

from dataclasses import dataclass, field

from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import Paragraph
from d3learn.refusal import Problem


@dataclass(frozen=True)
class Document:
    """`body` is in the file's order. `unread` names what the file holds besides."""

    body: list[Paragraph | Grid]
    unread: list[Problem] = field(default_factory=list)

    @property
    def grids(self) -> list[Grid]:
        return [part for part in self.body if isinstance(part, Grid)]
