"""Take a leaver out of frozen documents: their cards, and the exams that they sat or gave."""

from sqlalchemy import String, cast
from sqlmodel import Session, col, or_, select

from d3learn.authorisations.codes import new_token
from d3learn.authorisations.drawing import Drawing, Side, Words
from d3learn.authorisations.models import CardDocument
from d3learn.exams.models import Attempt, Intervention, Result, Sitting, StoredProtocol
from d3learn.exams.protocol import Protocol
from d3learn.privacy.holdings import HOLDINGS
from d3learn.privacy.traces import Traces

ERASED = "Osobní údaje byly vymazány."


def void_cards(db: Session, traces: Traces) -> None:
    """The signed code spells the name too. With a new token, the old card finds nothing."""
    theirs = HOLDINGS["card_document"].of(traces.person_id)
    for document in db.exec(select(CardDocument).where(theirs)).all():
        drawing = Drawing.model_validate(document.drawing)
        side = Side(words=[Words(y=11, size=3.4, text=ERASED, bold=True)])
        blank = drawing.model_copy(update={"front": side, "back": side, "code": ERASED})
        document.token, document.holder = new_token(), traces.alias
        document.drawing = blank.model_dump()


def clear_exams(db: Session, traces: Traces) -> None:
    """Only in the sittings that they took part in, so that a namesake's records stay whole."""
    for sitting in _sittings_of(db, traces.person_id):
        sitting.name, sitting.place = traces.without(sitting.name), traces.without(sitting.place)
        for attempt in db.exec(select(Attempt).filter_by(sitting_id=sitting.id)).all():
            attempt.name = traces.without(attempt.name)
            attempt.practical_note = traces.without(attempt.practical_note)
        done = select(Intervention).join(Attempt).where(Attempt.sitting_id == sitting.id)
        for intervention in db.exec(done).all():
            intervention.reason = traces.without(intervention.reason)
        signed = select(Result, StoredProtocol).join(StoredProtocol)
        for result, stored in db.exec(signed.where(Result.sitting_id == sitting.id)).all():
            result.reason = traces.without(result.reason)
            if result.examiner_id == traces.person_id:
                result.examiner_name = traces.alias
            protocol = _cleared(Protocol.model_validate(stored.body), traces)
            if traces.person_id in sitting.commission or result.examiner_id == traces.person_id:
                protocol.commission = _commission_without(protocol.commission, traces)
            if result.person_id == traces.person_id:
                _clear_candidate(protocol, traces)
            stored.body = protocol.model_dump(mode="json")


def _commission_without(names: list[str], traces: Traces) -> list[str]:
    """A namesake beside them is written with another card number, and stays."""
    if traces.label in names:
        return [traces.alias if name == traces.label else name for name in names]
    return [traces.without(name) for name in names]


def _sittings_of(db: Session, person_id: int) -> list[Sitting]:
    sat = select(Attempt.sitting_id).where(Attempt.person_id == person_id)
    signed = select(Result.sitting_id).where(Result.examiner_id == person_id)
    intervened = (
        select(Attempt.sitting_id).join(Intervention).where(Intervention.examiner_id == person_id)
    )
    took_part = or_(*(col(Sitting.id).in_(ids) for ids in (sat, signed, intervened)))
    maybe_on_commission = cast(Sitting.commission, String).contains(str(person_id))
    found = db.exec(select(Sitting, took_part).where(or_(took_part, maybe_on_commission)))
    return [sitting for sitting, sure in found if sure or person_id in sitting.commission]


def _cleared(protocol: Protocol, traces: Traces) -> Protocol:
    protocol.name, protocol.place = traces.without(protocol.name), traces.without(protocol.place)
    protocol.events = [(at, traces.without(text)) for at, text in protocol.events]
    for part in protocol.parts:
        part.note = traces.without(part.note)
    return protocol


def _clear_candidate(protocol: Protocol, traces: Traces) -> None:
    """Examiners' remarks go whole, since they may describe the person without naming them."""
    protocol.person, protocol.card_number, protocol.events = traces.alias, "", []
    for part in protocol.parts:
        part.note = ""
        for drill in part.drills:
            drill.findings = [traces.without(finding) for finding in drill.findings]
