"""Notices on the pages of other features."""

from collections.abc import Sequence

from flask import render_template
from sqlmodel import col, select

from d3learn.actor import Role
from d3learn.lines.keeping import keeps
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.notices.audience import not_ended
from d3learn.notices.finding import owed_by, touching, visible_notices
from d3learn.notices.models import Acknowledgement, Notice, NoticeLine
from d3learn.notices.pnd3_notice import form_key_of
from d3learn.notices.publishing import published_from
from d3learn.pages.context import actor, db, in_exam, today
from d3learn.pages.slots import fills
from d3learn.people.models import Person

LATEST = 10


@fills("home", order=40)
def _waiting() -> str:
    owed = owed_by(db(), actor().id, today())
    return render_template("notices/home.html", owed=owed) if owed and not in_exam() else ""


@fills("lesson")
def _in_force(topics: Sequence[str]) -> str:
    found = touching(db(), actor().organisation_id, topics, today())
    return render_template("notices/lesson.html", found=found, topics=topics) if found else ""


@fills("line", order=70)
def _about_line(line: StoredLine) -> str:
    about = col(Notice.id).in_(select(NoticeLine.notice_id).filter_by(line_id=line.id))
    found = db().exec(visible_notices(actor()).where(about, not_ended(today()))).all()
    officer = Role.OFFICER in actor().roles
    return render_template("notices/line.html", line=line, found=found, officer=officer)


@fills("pnd3_change", order=10)
def _about_change(version: Pnd3Version, line: StoredLine) -> str:
    notice, keeper = published_from(db(), actor(), form_key_of(version)), keeps(actor(), line)
    return render_template(
        "notices/pnd3_change.html", version=version, notice=notice, keeper=keeper
    )


@fills("person", order=70)
def _read_by(person: Person) -> str:
    if Role.OFFICER not in actor().roles:
        return ""
    confirmed = select(Notice, Acknowledgement).join(Acknowledgement).filter_by(person_id=person.id)
    return render_template(
        "notices/person.html",
        owed=owed_by(db(), person.id, today()),
        confirmed=db().exec(confirmed.order_by(col(Acknowledgement.signed_on).desc())).all(),
        latest=LATEST,
    )
