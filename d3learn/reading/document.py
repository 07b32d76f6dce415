"""All that was read of one file."""

from dataclasses import dataclass, field, replace

from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import Paragraph, unread_text
from d3learn.refusal import Problem


@dataclass(frozen=True)
class Document:
    """`body` is in the file's order. `unread` names what the file holds besides."""

    body: list[Paragraph | Grid]
    unread: list[Problem] = field(default_factory=list)

    @property
    def grids(self) -> list[Grid]:
        return [part for part in self.body if isinstance(part, Grid)]

    def tables_only(self) -> "Document":
        """Bare cells, with everything else named in `unread`."""
        unread = list(self.unread)
        for part in self.body:
            if isinstance(part, Paragraph) and part.text:
                unread.append(Problem(unread_text("Text mimo tabulku", part.text), part.where))
            cells = part.typeset.values() if isinstance(part, Grid) else [[part]]
            unread += [
                Problem(unread_text("Obrázek", picture.name), line.where)
                for cell in cells
                for line in cell
                for picture in line.pictures
            ]
        return Document([replace(grid, typeset={}) for grid in self.grids], unread)
