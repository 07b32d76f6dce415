"""The proof of who was acquainted with a notice. Those missing get a place to sign."""

import re
from collections.abc import Sequence
from datetime import datetime
from textwrap import shorten

from reportlab.platypus import Flowable
from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.czech import day, day_and_clock, listing, local_date, number
from d3learn.notices.finding import audience_names
from d3learn.notices.models import Acknowledgement, Notice
from d3learn.notices.roll import EVERYONE, Search, acquainted_people, missing_people
from d3learn.people.jobs import find_jobs
from d3learn.people.models import Organisation, Person
from d3learn.pictures.store import kept_pictures
from d3learn.printing.document import HEADING, SMALL, TITLE, document, table, text
from d3learn.printing.pictures import printed_figures
from d3learn.reading.picture_file import FIGURE_CALL
from d3learn.refusal import Refusal
from d3learn.rulebook.markup import plain_text
from d3learn.storage.models import StoredFile

MAX_PEOPLE = 2_000


def proof(db: Session, actor: Actor, notice: Notice, search: Search, now: datetime) -> bytes:
    acquainted = db.exec(acquainted_people(actor, notice, search).limit(MAX_PEOPLE + 1)).all()
    missing = db.exec(missing_people(actor, notice, search).limit(MAX_PEOPLE + 1)).all()
    if len(acquainted) + len(missing) > MAX_PEOPLE:
        raise Refusal(
            f"Doklad pojme nejvýše {number(MAX_PEOPLE)} osob. "
            "Vytiskněte jej po funkcích, nebo stáhněte tabulku."
        )
    story: list[Flowable] = [
        text("Doklad o prokazatelném seznámení", TITLE),
        table(_facts(db, actor, notice, search), [1, 3], header=False),
    ]
    if notice.text:
        story.append(text("Text oznámení", HEADING))
    story += _body(db, notice)
    story += _acquainted(acquainted) + _missing(notice, missing, now)
    story.append(text("Za správnost (datum, podpis):", HEADING))
    # A signed page may be filed alone, so each names its notice.
    title = shorten(notice.title, 70, placeholder="…")
    footer = f"Oznámení {notice.id}: {title} · stav k {day_and_clock(now)}"
    return document(f"Doklad o seznámení: {notice.title}", story, footer)


def _body(db: Session, notice: Notice) -> list[Flowable]:
    pictures = kept_pictures(db, notice.figures)
    waiting = {figure.number: figure for figure in notice.figures}
    story: list[Flowable] = []
    for line in _paragraphs(notice.text):
        call = re.fullmatch(FIGURE_CALL, line)
        figure = call and waiting.pop(int(call[1]), None)
        story += printed_figures([figure], pictures) if figure else [text(line)]
    return story + printed_figures(waiting.values(), pictures)


def _paragraphs(markdown: str) -> list[str]:
    """Each item of a list keeps its dash or number, by which the text may be cited."""
    dashed = re.sub(r"(?m)^ *[-*+] +", "\n– ", markdown)
    return plain_text(re.sub(r"(?m)^ *(\d+)([.)]) +", r"\n\1\\\2 ", dashed)).splitlines()


def _facts(db: Session, actor: Actor, notice: Notice, search: Search) -> list[tuple[str, str]]:
    jobs, lines = audience_names(db, notice)
    postponed = f" (původně {day(notice.effective_on)})" * (notice.starts_on != notice.effective_on)
    follows = db.get_one(Notice, notice.follows_id).title if notice.follows_id else ""
    file = select(StoredFile.name, StoredFile.sha256).where(StoredFile.id == notice.file_id)
    chosen = [job.name for job in find_jobs(db, [search.job_id]).values()] + [search.text[:200]]
    facts = [
        ("Oznámení", notice.title),
        ("Číslo jednací", notice.reference),
        (notice.kind.label, follows),
        ("Vydává", db.get_one(Organisation, notice.organisation_id).name),
        ("Zveřejněno", day_and_clock(notice.published_at)),
        ("Účinnost od", day(notice.starts_on) + postponed),
        ("Neplatí od", day(notice.ends_on) if notice.ends_on else ""),
        ("Lhůta k seznámení", day(notice.due_on)),
        ("Funkce", listing(jobs) or "všechny"),
        ("Tratě", listing(lines) or "bez omezení"),
        *(("Příloha", f"{name}\nSHA-256 {digest}") for name, digest in db.exec(file)),
        ("Kontrolních otázek", str(len(notice.questions) or "")),
        ("Evidenci vede", db.get_one(Organisation, actor.organisation_id).name),
        ("Jen výběr osob", "" if search == EVERYONE else ", ".join(filter(None, chosen)) or "ano"),
    ]
    return [(label, value) for label, value in facts if value]


def _acquainted(rows: Sequence[tuple[Person, Acknowledgement]]) -> list[Flowable]:
    cells = [
        (
            person.listed_name,
            person.card_number,
            day(one.signed_on) if one.recorder_id else day_and_clock(one.recorded_at),
            one.way + (f", zapsáno {day(one.recorded_at)}" if one.recorder_id else ""),
        )
        for person, one in rows
    ]
    listed = table([("Jméno", "Průkaz", "Kdy", "Jak"), *cells], [5, 2, 3, 7])
    return [text(f"Seznámeni: {number(len(rows))}", HEADING), *([listed] if rows else [])]


def _missing(notice: Notice, people: Sequence[Person], now: datetime) -> list[Flowable]:
    story: list[Flowable] = [text(f"Neseznámeni: {number(len(people))}", HEADING)]
    if people and not notice.has_ended(local_date(now)):
        story.append(text("Podpisem potvrzuji seznámení s tímto oznámením.", SMALL))
    cells = [
        (p.listed_name, p.card_number, day(notice.due_for(p.created_at)), "\n\n") for p in people
    ]
    listed = table([("Jméno", "Průkaz", "Lhůta", "Datum a podpis"), *cells], [5, 2, 3, 7])
    return story + ([listed] if people else [])
