"""Send one-time codes by e-mail. The queue is the codes' own rows, so no letter is ever stored:
a code gets its text at the moment of sending."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import ColumnElement
from sqlmodel import Session, and_, col, select, update

from d3learn.czech import day_and_clock
from d3learn.mailing.pacing import Errand, Outcome, post
from d3learn.mailing.sending import Letter, Undeliverable, check_can_mail
from d3learn.people.codes import PAGE, Code, code_digest, new_code_text
from d3learn.people.models import AccessCode, Person
from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage.database import Database

BY_MAIL = "k odeslání e-mailem"
# After this, a letter whose sender has died is anyone's to send.
CLAIM = timedelta(minutes=10)

_AT_ONCE = 20

Clock = Callable[[], datetime]


def queue_letters(db: Session, settings: Settings, codes: Sequence[Code], now: datetime) -> None:
    check_can_mail(settings)
    theirs = col(AccessCode.digest).in_([code_digest(code.text) for code in codes])
    db.exec(update(AccessCode).where(theirs).values(mail_at=now))


def queued(now: datetime) -> ColumnElement[bool]:
    return and_(col(AccessCode.mail_at).is_not(None), col(AccessCode.expires_at) > now)


def are_letters_queued(database: Database, now: datetime) -> bool:
    with database.session() as db:
        return db.exec(select(AccessCode.person_id).where(queued(now)).limit(1)).first() is not None


def mail_codes(database: Database, settings: Settings, clock: Clock) -> Outcome:
    """A code that can never leave is voided, so that its owner is not overlooked."""
    if not are_letters_queued(database, clock()):
        return Outcome()
    outcome = post(settings, _errands(database, settings, clock))
    if outcome.problems:
        cause = outcome.problems[-1].message
        left = update(AccessCode).where(_due(clock())).values(mail_problem=cause)
        with database.transaction() as db:
            db.exec(left.values(mail_at=None, expires_at=clock()) if outcome.fault else left)
    return outcome


def _due(now: datetime) -> ColumnElement[bool]:
    return and_(col(AccessCode.mail_at) <= now, col(AccessCode.expires_at) > now)


def _errands(database: Database, settings: Settings, clock: Clock) -> Iterator[Errand]:
    """Read again and again: who has forgotten a password does not wait behind invitations."""
    keys = select(AccessCode.person_id, AccessCode.requested)
    keys = keys.order_by(col(AccessCode.requested).desc(), col(AccessCode.person_id))
    seen: set[tuple[int, bool]] = set()
    while True:
        with database.session() as db:
            due = [(who, asked) for who, asked in db.exec(keys.where(_due(clock())))]
        if not (unseen := [key for key in due if key not in seen][:_AT_ONCE]):
            return
        seen.update(unseen)
        yield from (partial(_claimed, database, settings, clock, *key) for key in unseen)


@contextmanager
def _claimed(
    database: Database, settings: Settings, clock: Clock, person_id: int, requested: bool
) -> Iterator[Letter | None]:
    text, now = new_code_text(), clock()
    row = update(AccessCode).filter_by(person_id=person_id, requested=requested)
    claim = row.where(_due(now)).values(digest=code_digest(text), mail_at=now + CLAIM)
    with database.transaction() as db:
        until = db.scalar(claim.returning(col(AccessCode.expires_at)))
        letter = until and _letter(settings, Code(db.get_one(Person, person_id), text, until))
    if not letter:
        yield None
        return

    def settle(**values: object) -> None:
        with database.transaction() as db:
            db.exec(row.filter_by(digest=code_digest(text)).values(**values))

    try:
        yield letter
    except Undeliverable as refusal:
        settle(mail_at=None, mail_problem=refusal.problems[0].message, expires_at=now)
        raise
    except Refusal as refusal:
        settle(mail_at=now, mail_problem=refusal.problems[0].message)
        raise
    settle(mail_at=None, mail_problem="")


def _letter(settings: Settings, code: Code) -> Letter:
    person = code.person
    subject = "Nové heslo do d3learn" if person.password_hash else "Váš účet v d3learn"
    text = (
        "Dobrý den,\n\n"
        "heslo do aplikace d3learn pro studium a zkoušky z předpisu D3 si nastavíte zde:\n\n"
        f"{code.link(settings)}\n\n"
        f"Můžete také otevřít {settings.public_url(PAGE)} a kód opsat.\n\n"
        f"Účet: {person.name}\n"
        f"Přihlašovací jméno: {person.username}\n"
        f"Jednorázový kód: {code.text}\n"
        f"Platí do: {day_and_clock(code.expires_at)}\n\n"
        "Kód nikomu nesdělujte. Pokud jste tuto zprávu nečekali, nemusíte dělat nic.\n"
    )
    return Letter(person.email, subject, text)
