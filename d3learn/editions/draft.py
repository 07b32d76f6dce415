"""All that has been decided in a move so far."""

from enum import StrEnum

from pydantic import BaseModel

from d3learn.questions.question import Question
from d3learn.rulebook.official_text import Article
from d3learn.rulebook.pairing import Pair


class Fate(StrEnum):
    KEEP = "keep"
    REWRITE = "rewrite"
    RETIRE = "retire"


class Texts(BaseModel):
    old: tuple[Article, ...]
    new: tuple[Article, ...]


class Decision(BaseModel):
    """On one step. `title` and `markdown` are those of a rewritten lesson."""

    lesson: Fate
    title: str = ""
    markdown: str = ""
    retired: list[str] = []  # questions and families
    seen: list[int] = []  # the versions that the examiner had before them
    done: bool = False


class Ranges(BaseModel):
    full: str
    informative: str
    annexes: str


class Draft(BaseModel):
    pairs: list[Pair]
    decisions: dict[str, Decision] = {}  # by step
    written: dict[str, list[Question]] = {}  # by question or family, in the new numbers
    rows: dict[str, Ranges] = {}  # of the scope table, where edited
    vital: str | None = None  # set when the scope table is confirmed

    @property
    def retired(self) -> set[str]:
        return {unit for decision in self.decisions.values() for unit in decision.retired}
