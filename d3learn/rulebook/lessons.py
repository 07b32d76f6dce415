"""Lessons: a Markdown file for each chapter, with a section for each article or annex."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

from d3learn.reading.records import Record, read_record
from d3learn.reading.text import decode
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.scope import annex_topic, topic_label
from d3learn.shipped import ContentFile, place_of

_FRONT_MATTER = re.compile(r"---\n(.*?)\n---\n", re.DOTALL)
_HEADING = re.compile(r"^## (.*)$", re.MULTILINE)
_TOPIC = re.compile(r"(čl\.|příloha)\s(\d+): (.+)")


class _FrontMatter(Record):
    title: str
    summary: str
    history: bool = False


@dataclass(frozen=True)
class Section:
    topic: str
    title: str
    markdown: str
    chapter: str
    where: str

    @property
    def label(self) -> str:
        return topic_label(self.topic)

    @property
    def anchor(self) -> str:
        return f"cl-{self.topic}"

    @property
    def superseded(self) -> bool:
        return "::: superseded" in self.markdown


@dataclass(frozen=True)
class Chapter:
    """A lesson. A supplement lies outside the scope table, and is one section."""

    slug: str
    title: str
    summary: str
    introduction: str
    sections: tuple[Section, ...]
    supplement: bool = False
    history: bool = False

    @property
    def topics(self) -> list[str]:
        return [section.topic for section in self.sections]


@dataclass(frozen=True, eq=False)
class Course:
    chapters: tuple[Chapter, ...]
    supplements: tuple[Chapter, ...]

    @cached_property
    def by_slug(self) -> dict[str, Chapter]:
        return {chapter.slug: chapter for chapter in self.chapters + self.supplements}

    @cached_property
    def sections(self) -> dict[str, Section]:
        return {s.topic: s for chapter in self.by_slug.values() for s in chapter.sections}


@cache
def load_course(edition: Edition) -> Course:
    chapters = [read_chapter(path) for path in lesson_files(edition)]
    return Course(
        tuple(chapter for chapter in chapters if not chapter.supplement),
        tuple(chapter for chapter in chapters if chapter.supplement),
    )


def lesson_files(edition: Edition) -> list[ContentFile]:
    return [
        path for folder in ("lessons", "supplements") for path in edition.files(f"{folder}/*.md")
    ]


def read_chapter(path: ContentFile) -> Chapter:
    where, slug = place_of(path), path.stem
    text = decode(path.read_bytes(), where)
    if not (head := _FRONT_MATTER.match(text)):
        raise Refusal("Lekce musí začínat záhlavím mezi řádky „---“.", f"{where}:1")
    front = read_record(_FrontMatter, read_yaml(head[1].encode(), where), where)
    if path.parent.name == "supplements":
        whole = Section(slug, front.title, text[head.end() :].strip(), slug, where)
        return Chapter(slug, front.title, front.summary, "", (whole,), True, front.history)

    headings = list(_HEADING.finditer(text))
    ends = [heading.start() for heading in headings] + [len(text)]
    sections = []
    for heading, end in zip(headings, ends[1:], strict=True):
        line = text.count("\n", 0, heading.start()) + 1
        if not (named := _TOPIC.fullmatch(heading[1].strip())):
            raise Refusal("Nadpis má znít „## čl. 263: Název“.", f"{where}:{line}")
        topic = named[2] if named[1] == "čl." else annex_topic(int(named[2]))
        body = text[heading.end() : end].strip()
        sections.append(Section(topic, named[3], body, slug, f"{where}:{line}"))
    introduction = text[head.end() : ends[0]].strip()
    return Chapter(slug, front.title, front.summary, introduction, tuple(sections))
