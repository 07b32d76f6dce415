"""A person's course: the chapters of their scope, and what a change of job has added."""

from dataclasses import dataclass

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.people.jobs import scope_of
from d3learn.people.models import Person
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import Chapter, Course, Section, load_course
from d3learn.rulebook.scope import Scope


@dataclass(frozen=True)
class Part:
    """What a scope takes from one chapter."""

    number: int
    chapter: Chapter
    sections: list[Section]

    @property
    def topics(self) -> list[str]:
        return [section.topic for section in self.sections]


def course() -> Course:
    return load_course(current_edition())


def find_chapter(slug: str) -> Chapter:
    if slug not in course().by_slug:
        raise NotFound
    return course().by_slug[slug]


def find_section(topic: str) -> Section:
    if topic not in course().sections:
        raise NotFound
    return course().sections[topic]


def all_parts(scope: Scope) -> list[Part]:
    return [
        Part(number, chapter, [s for s in chapter.sections if s.topic in scope.topics])
        for number, chapter in enumerate(course().chapters, 1)
    ]


def parts_of(scope: Scope) -> list[Part]:
    return [part for part in all_parts(scope) if part.sections]


def studied_scope(required: Scope) -> Scope:
    """Someone of whom the table requires nothing may study it all."""
    return required if required.topics else current_edition().whole


def gained_scope(db: Session, actor: Actor) -> Scope:
    """Empty unless the person has changed jobs."""
    previous = db.get_one(Person, actor.id).previous_jobs
    return scope_of(db, actor.jobs).beyond(scope_of(db, previous)) if previous else Scope()
