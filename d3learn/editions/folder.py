"""A move as a content folder, which is how every edition is read."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from d3learn.bank.catalogue import Entry
from d3learn.editions.lessons import lesson_texts
from d3learn.editions.moves import Move
from d3learn.editions.scope_table import row_of, vital_of
from d3learn.editions.steps import carried
from d3learn.questions.family import by_family, family_of, is_whole
from d3learn.questions.question import Question
from d3learn.questions.renumbering import renumbered_texts
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.reading.text import decode
from d3learn.reading.yaml_file import read_yaml
from d3learn.rulebook.edition import Edition, read_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.scope import ranges_text
from d3learn.shipped import place_of
from d3learn.writing.yaml_file import write_yaml


def edition_from(
    move: Move, edition_id: str, name: str, effective: date, bank: Sequence[Entry] | None = None
) -> Edition:
    """`bank` is the organisation's catalogue. Without it the edition has no questions."""
    texts = lesson_texts(move) | dict(_extras(move))
    texts["edition.yaml"] = write_yaml(_facts(move) | {"name": name, "effective": effective})
    rows = [row_of(move, job) for job in move.base.jobs.values()]
    jobs = [row.model_dump(mode="json", exclude_defaults=True) for row in rows]
    texts["scope.yaml"] = write_yaml({"footnotes": move.base.footnotes, "jobs": jobs})
    files = {f"content/{edition_id}/{path}": text for path, text in texts.items()}
    if bank is not None:
        chapters = {t: s.chapter for t, s in load_course(move.base).sections.items()}
        homes = {str(pair.new): chapters.get(str(pair.old), "") for pair in move.draft.pairs}
        files |= bank_texts(edition_id, _shipped_questions(move, bank), chapters | homes)
    return read_edition(edition_id, files)


def bank_texts(
    edition_id: str, questions: Iterable[Question], chapters: dict[str, str]
) -> dict[str, str]:
    """A file for each chapter. `chapters` has them by topic."""
    listed, files = list(questions), defaultdict[str, dict[str, list[Any]]](dict)
    units = [[one] for one in listed if not one.family] + list(by_family(listed).values())
    for unit in units:
        chapter = next((chapters[t] for t in unit[0].topics if chapters.get(t)), "ostatni")
        if is_whole(unit) and (family := family_of(unit)).questions() == unit:
            dumped = family.model_dump(mode="json", exclude_defaults=True)
            files[chapter].setdefault("families", []).append(dumped)
        else:
            files[chapter].setdefault("questions", []).extend(one.as_mapping() for one in unit)
    return {f"question_banks/{edition_id}/{key}.yaml": write_yaml(v) for key, v in files.items()}


def _shipped_questions(move: Move, bank: Sequence[Entry]) -> list[Question]:
    """Of those on a changed article, only what the examiner has seen and kept. What they have
    written is the organisation's own, and no part of the folder that others share."""
    seen = {entry.code for entry in bank if entry.model_written and not entry.retired}
    replaced = move.draft.retired | move.draft.written.keys()
    kept, dropped = [], set()
    for question in shipped_questions(move.base):
        moved, is_sound = carried(question, move.renumbering)
        kept.append(moved)
        if not is_sound or (move.renumbering.touches(question.articles) and moved.id not in seen):
            dropped.add(question.family or question.id)
    dropped |= replaced
    return [question for question in kept if (question.family or question.id) not in dropped]


def _facts(move: Move) -> dict[str, Any]:
    follows = {key: earlier.then(move.renumbering) for key, earlier in move.base.follows.items()}
    follows[move.base.id] = move.renumbering
    return {
        "articles": ranges_text(move.new),
        "annexes": ranges_text(move.base.whole.annexes),
        "vital": vital_of(move),
        "follows": {
            key: {"changed": ranges_text(one.changed), "numbers": dict(sorted(one.numbers.items()))}
            for key, one in follows.items()
        },
    }


def _extras(move: Move) -> Iterator[tuple[str, str]]:
    """The glossary, the diagrams and the aids to search."""
    renumbering = move.renumbering
    for path in move.base.files("diagrams/*.svg"):
        yield (
            f"diagrams/{path.stem}.svg",
            renumbering.text(decode(path.read_bytes(), place_of(path))),
        )
    for name in ("glossary.yaml", "diagrams.yaml", "phrasings.yaml", "synonyms.yaml"):
        for path in move.base.files(name):
            data = renumbered_texts(read_yaml(path.read_bytes(), place_of(path)), renumbering)
            for term in data.get("terms", ()):
                term["article"] = renumbering.numbers.get(term.get("article"))
            for diagram in data.get("diagrams", ()):
                diagram["topics"] = list(renumbering.topics(map(str, diagram["topics"])))
            if "articles" in data:
                phrasings = defaultdict[int, list[str]](list)
                for old, listed in data["articles"].items():
                    for new in renumbering.articles([int(old)]):
                        phrasings[new] += listed
                data["articles"] = dict(phrasings)
            yield name, write_yaml(data)
