"""What is said: the prescribed call for a step, and the conversation that an entry stands for."""

from collections.abc import Iterator
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.calls import Call, compose, say
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.play.drill import Drill, Entry, Stage
from d3learn.engine.play.labels import TOPICS, condition_text, minutes_text
from d3learn.engine.play.order_text import written
from d3learn.engine.play.seats import DRIVERS_CALLS, Person, is_handed_over, partner_of, title
from d3learn.engine.rules import Role
from d3learn.engine.situation import consent_in, delay_of, wanted_departure
from d3learn.engine.state import ON_THE_LINE, Consent, State


class Speech(NamedTuple):
    speaker: str  # "dirigující dispečer Sýkora"
    text: str
    mine: bool


def prescribed_call(
    state: State, action: a.Action, surname: str, confirming: bool = False
) -> Call | None:
    """The binding words for a step, or for confirming it, where the regulation has any."""
    if not isinstance(action, a.TrainAction):
        return None
    number, line, train = action.train, state.line, state.train(action.train)
    if state.timetable(number).spec.pmd:
        return None
    here = (
        train.siding or state.place(train.ahead if train.motion in ON_THE_LINE else train.at).name
    )
    match action:
        case a.ReportArrival():
            wording = (
                "arrival_confirmed"
                if confirming
                else "tail_inside"
                if train.tail == "throat"
                else "arrival"
            )
            time = state.now if train.motion in ON_THE_LINE else train.since or state.now
            return compose(wording, line, train=number, at=here, time=time, surname=surname)
        case a.RelayArrival():
            wording = "relay_confirmed" if confirming else "arrival_relayed"
            at = state.place(state.sheet(number).reported).name
            return compose(wording, line, train=number, at=at, surname=surname)
        case a.ReportLineOccupied():
            return compose("line_occupied", line, at=here, train=number, surname=surname)
        case a.Request() | a.Grant():
            consent = consent_in(state, action)
            return compose(
                "request" if isinstance(action, a.Request) else "consent",
                line,
                train=number,
                time=consent.leaving,
                origin=train.siding if consent.from_siding else state.place(consent.origin).name,
                destination=consent.to_siding or state.place(consent.to).name,
                surname=surname,
            )
        case a.Refuse():
            return compose("wait", line, surname=surname)
    return None


def conversation(drill: Drill, entry: Entry) -> list[Speech]:
    return [
        Speech(
            f"{title(entry.before, person)} {drill.surname(person)}", text, person == drill.learner
        )
        for person, text in _turns(drill, entry)
    ]


def order_words(state: State, order: a.Order | a.AllowPmd) -> str:
    return " ".join(text for _, text in written(state, order))


def _turns(drill: Drill, entry: Entry) -> Iterator[tuple[Person, str]]:
    state, action, actor = entry.before, entry.action, entry.actor
    if actor is None or not isinstance(action, a.TrainAction) or entry.stage is Stage.LOGGED:
        return
    if isinstance(action, a.Order | a.AllowPmd):
        yield from _dictation(entry, action, actor)
        return
    confirming = entry.stage is Stage.CONFIRMED
    call = prescribed_call(state, action, drill.surname(actor), confirming)
    text = entry.words or (call.text if call else _free_words(state, action))
    if not text:
        return
    partner = partner_of(state, action)
    if (
        isinstance(action, DRIVERS_CALLS)
        and not confirming
        and (greeting := _greeting(drill, state, actor))
    ):
        yield actor, greeting
    yield actor, text
    if confirming or partner is None or partner == drill.learner:
        return
    if isinstance(action, a.ReportArrival | a.RelayArrival):
        answer = prescribed_call(state, action, drill.surname(partner), confirming=True)
        yield partner, answer.text if answer else "Rozumím."
    elif isinstance(action, a.Withdraw):
        kept = entry.after.sheet(action.train).consent == state.sheet(action.train).consent
        yield partner, "Vlak už odjel." if kept else "Rozumím, vlak neodjede."
    elif isinstance(action, a.ReportLeft):
        yield (
            partner,
            "Ano, opustil."
            if entry.after.sheet(action.train).left
            else "Ne, ještě stojí v dopravně.",
        )


def _greeting(drill: Drill, state: State, person: Person) -> str | None:
    """Article 213."""
    name = drill.surname(person)
    if person.role is Role.STATION:
        return say("station_here", state.line, place=state.place(person.post).name, surname=name)
    train = state.train(person.post)
    if train.motion in ON_THE_LINE or state.timetable(person.post).spec.pmd:
        return None
    place = train.siding or state.place(train.at).name
    return say("driver_here", state.line, place=place, train=person.post, surname=name)


def _dictation(
    entry: Entry, order: a.Order | a.AllowPmd, actor: Person
) -> Iterator[tuple[Person, str]]:
    state, stage = entry.before, entry.stage
    words, movement = (
        order_words(state, order),
        "PMD" if state.timetable(order.train).spec.pmd else order.train,
    )
    if isinstance(order, a.Order) and is_handed_over(state, order):
        yield actor, f"Převezměte rozkaz PvD3: {words}"
        return
    if stage in (Stage.DONE, Stage.DICTATED):
        yield actor, say("write_order", state.line, train=movement)
        yield actor, words
    if stage is Stage.CORRECTED:
        yield actor, f"Opravuji, zapište znovu: {words}"
    if stage in (Stage.DONE, Stage.READ_BACK):
        yield partner_of(state, order) or actor, words
    if stage in (Stage.DONE, Stage.APPROVED):
        yield actor, entry.words or say("read_back_right", state.line)


def _free_words(state: State, action: a.TrainAction) -> str | None:
    """Calls for which the regulation prescribes no wording."""
    number, train, asked = (
        action.train,
        state.train(action.train),
        state.sheet(action.train).request,
    )
    at = state.place(train.at).at
    match action:
        case a.Announce() | a.WarnKeepers():
            leaving = max(
                state.now,
                wanted_departure(state, number),
                asked.leaving if isinstance(asked, Consent) else 0,
            )
            return (
                f"Předvídaný odjezd vlaku {number} {state.place(train.at).from_} "
                f"{at_time(leaving)}."
            )
        case a.NotifyStation():
            return f"Zpravuji vás o {TOPICS[action.about]} vlaku {number}."
        case a.Decline():
            return f"Vlak {number} nemůže odjet, svolení nepoužije."
        case a.Withdraw():
            return f"Odvolávám svolení k odjezdu vlaku {number}, čekejte."
        case a.ReportPreviousArrival():
            return f"Vlak {number} dojel {state.place(train.at - train.direction).to} celý."
        case a.ReportDelay():
            minutes = delay_of(state, number) if action.minutes is None else action.minutes
            return (
                f"Vlak {number} odjede o {minutes_text(minutes)} později."
                if minutes
                else f"Vlak {number} jede včas."
            )
        case a.ReportFault():
            return " ".join(
                sorted(condition_text(state, seen) for seen in state.driver(number).seen)
            )
        case a.AskShunting():
            return f"Žádám o svolení k posunu {at} do {spoken(action.until)}."
        case a.AllowShunting():
            return f"Posun {at} dovolen do {spoken(action.until)}."
        case a.AskPmd():
            return (
                f"Žádám o jízdu PMD {state.line.place(action.to).to}, potřebuji čas do "
                f"{spoken(action.until)}."
            )
    return {
        a.ReportArrival: f"PMD {at} ukončen, námezníky jsou volné.",
        a.Refuse: "Zatím čekejte.",
        a.ReportCleared: f"Vlak {number} vjel celý a uvolnil zadní námezník.",
        a.ReportLeft: (
            f"Opustil už vlak {number} dopravnu {state.place(state.sheet(number).reported).name}?"
        ),
        a.EndShunting: f"Posun {at} ukončen.",
        a.EndDuty: f"Vozidla jsou {at} odstavena a zajištěna, končím dopravní službu.",
    }.get(type(action))
