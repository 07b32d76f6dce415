"""The bank by chapter, and the examiner's ways of narrowing it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from sqlmodel import Session

from d3learn.bank.catalogue import Entry, catalogue
from d3learn.czech import fold
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.storage.database import remembered

PND3, UNPLACED = "pnd3", "bez-clanku"

STATES: dict[str, tuple[str, Callable[[Entry], bool]]] = {
    "": ("Nevyřazené", lambda e: not e.retired),
    "ceka": ("Čekající na schválení", lambda e: e.waiting),
    "zmenene": (
        "Čekající vlastní a změněné",
        lambda e: e.waiting and bool(e.approved_version_id or not e.model_written),
    ),
    "schvalene": ("Schválené", lambda e: e.approved and not e.retired),
    "bez-cteni": ("Převzaté bez čtení", lambda e: bool(e.adopted_on) and not e.retired),
    "rodiny": ("Případy z rodin", lambda e: bool(e.question.family) and not e.retired),
    "jen-zkousky": ("Jen pro zkoušky", lambda e: e.exam_only and not e.retired),
    "vlastni": ("Vlastní a upravené", lambda e: not e.model_written and not e.retired),
    "nove-dodane": ("S novějším dodaným zněním", lambda e: e.shipped_changed and not e.retired),
    "vyrazene": ("Vyřazené", lambda e: e.retired),
}


@dataclass(frozen=True)
class Shelf:
    slug: str
    title: str
    entries: list[Entry]

    @property
    def waiting(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.waiting]


def shelf_titles() -> dict[str, str]:
    chapters = load_course(current_edition()).by_slug
    titles = {slug: chapter.title for slug, chapter in chapters.items()}
    return titles | {PND3: "Otázky k PND3", UNPLACED: "Otázky bez článku"}


def shelves_of(entries: Sequence[Entry]) -> dict[str, Shelf]:
    """A question stands once, under its first topic, in the regulation's order."""
    sections = load_course(current_edition()).sections
    shelves = {slug: Shelf(slug, title, []) for slug, title in shelf_titles().items()}
    by_topic: dict[str, list[Entry]] = {topic: [] for topic in ("", *sections)}
    for entry in sorted(entries, key=attrgetter("code")):
        by_topic[next(filter(sections.__contains__, entry.question.topics), "")].append(entry)
    for topic, placed in by_topic.items():
        slug = sections[topic].chapter if topic else UNPLACED
        for entry in placed:
            shelves[PND3 if entry.line_id else slug].entries.append(entry)
    return shelves


def next_to_approve(shelves: dict[str, Shelf], slug: str) -> Shelf | None:
    """The first other shelf where something waits, looking on from this one and then around."""
    listed, place = list(shelves.values()), list(shelves).index(slug)
    return next((s for s in listed[place + 1 :] + listed[:place] if s.waiting), None)


def narrowed(entries: Sequence[Entry], state: str, shelf: str, kind: str = "") -> list[Entry]:
    """An empty or unknown filter leaves everything in use."""
    _, passes = STATES.get(state, STATES[""])
    shelves = shelves_of([e for e in entries if passes(e) and kind in ("", e.question.kind)])
    chosen = [shelves[shelf]] if shelf in shelves else shelves.values()
    return [entry for each in chosen for entry in each.entries]


def matching(db: Session, entries: Sequence[Entry], asked: str) -> list[Entry]:
    """A bare article number finds its questions; otherwise each word must occur."""
    words = [word for word in fold(asked).replace("cl.", " ").split()[:20] if word != "cl"]
    if len(words) == 1 and words[0] in load_course(current_edition()).sections:
        return [entry for entry in entries if words[0] in entry.question.topics]
    texts = remembered(db, "question texts")

    def text_of(entry: Entry) -> str:
        if entry.version_id not in texts:
            question = entry.question
            parts = [entry.code, question.text, question.answer, *question.choices]
            texts[entry.version_id] = fold(" ".join(parts))
        return str(texts[entry.version_id])

    return [entry for entry in entries if all(word in text_of(entry) for word in words)]


def overview(db: Session, organisation_id: int) -> tuple[list[Shelf], dict[str, int]]:
    """Of the questions in use: the shelves that hold any, and how many are in each state."""
    entries = [entry for entry in catalogue(db, organisation_id) if not entry.retired]
    return [shelf for shelf in shelves_of(entries).values() if shelf.entries], state_counts(entries)


def state_counts(entries: Sequence[Entry]) -> dict[str, int]:
    return {name: sum(map(passes, entries)) for name, (_, passes) in STATES.items()}
