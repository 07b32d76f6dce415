"""Lessons: every topic has exactly one well-formed section."""

import re
from collections.abc import Iterator, Sequence

from d3learn.refusal import Problem
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.lessons import Chapter, Section
from d3learn.rulebook.markup import BLOCKS
from d3learn.rulebook.scope import topic_label


def lesson_problems(edition: Edition, chapters: Sequence[Chapter]) -> Iterator[Problem]:
    seen: set[str] = set()
    for chapter in chapters:
        for section in chapter.sections:
            faults = list(block_faults(section))
            if not chapter.supplement:
                faults += _article_faults(edition, section)
            if section.topic in seen:
                faults.append("Výklad tohoto článku je v lekcích dvakrát.")
            seen.add(section.topic)
            yield from (Problem(fault, section.where) for fault in faults)


def missing_sections(edition: Edition, chapters: Sequence[Chapter]) -> Iterator[Problem]:
    taught = {topic for chapter in chapters for topic in chapter.topics}
    for topic in edition.whole.topics:
        if topic not in taught:
            yield Problem(f"Chybí výklad: {topic_label(topic)}.", f"content/{edition.id}/lessons")


def _article_faults(edition: Edition, section: Section) -> Iterator[str]:
    if section.topic not in edition.whole.topics:
        yield f"V tomto vydání není {section.label}."
    if "::: why" not in section.markdown:
        yield "Výklad neříká, proč pravidlo existuje (blok why)."
    for number in re.findall(
        r"(?<!zruš\.\s)čl\.\s(\d+)\b(?!\s(?:předpisu\s)?[DZS])", section.markdown
    ):
        if int(number) not in edition.articles:
            yield f"Výklad odkazuje na čl. {number}, který v tomto vydání není."


def block_faults(section: Section) -> Iterator[str]:
    inside = False
    for name in re.findall(r"^\s*:::[ \t]*(.*?)[ \t]*$", section.markdown, re.MULTILINE):
        if name and name not in BLOCKS:
            yield f"Blok „{name}“ neexistuje. Známé: {', '.join(BLOCKS)}."
        if bool(name) == inside:
            yield "Bloky „:::“ se nestřídají se svými konci."
        inside = bool(name)
    if inside:
        yield "Poslední blok „:::“ není uzavřen."
