"""What the learner's seat knows, ready to show."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from d3learn import czech
from d3learn.engine import actions as a
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.play.drill import Drill, Entry, Stage
from d3learn.engine.play.labels import condition_text, label
from d3learn.engine.play.logs import KEY_COUNT, PILOT, day_of, key_set
from d3learn.engine.play.order_text import written
from d3learn.engine.play.seats import DISPATCHER, Person, partner_of, sees, title
from d3learn.engine.play.speech import Speech, conversation
from d3learn.engine.rules import Role
from d3learn.engine.situation import delay_of, throw_at, track_led_to
from d3learn.engine.state import (
    OFF_DUTY,
    ON_THE_LINE,
    Condition,
    Consent,
    Motion,
    Note,
    State,
    Train,
)
from d3learn.engine.timetable import siding_named

_ZMOCNENI = {
    "full": "má Zmocnění bez červeného pruhu",
    "no_keys": "má Zmocnění s červeným pruhem",
    "none": "nemá pro tuto trať Zmocnění",
}
_STAGES = {
    Stage.DICTATED: "diktování",
    Stage.READ_BACK: "přečtení",
    Stage.CORRECTED: "oprava",
    Stage.APPROVED: "schválení",
    Stage.CONFIRMED: "potvrzení",
}


class Happening(NamedTuple):
    time: str  # "8.05"
    text: str
    speech: list[Speech]
    mine: bool


class HeldOrder(NamedTuple):
    number: int
    train: int
    time: str
    place: str
    sentences: list[tuple[int, str]]  # each with its part of the form


def introduction(drill: Drill) -> str:
    """Prescribed calls end in the speaker's surname, so the learner is given one."""
    who = f"{title(drill.state, drill.learner)} {drill.surname(drill.learner)}"
    return (
        f"Jste {who}. Je {czech.day(day_of(drill))}, úkol splňte do {spoken(drill.scenario.until)}."
    )


def goal_text(drill: Drill) -> str:
    goals = (
        f"{_name(drill.state, number)} {drill.state.place(place).to}"
        for number, place in drill.scenario.goal.items()
    )
    return f"Bezpečně dojet a ohlásit se má {czech.listing(goals)}."


def happening(drill: Drill, entry: Entry) -> Happening:
    if entry.stage is Stage.LOGGED:
        text = f"Zápis: {entry.words}"
    else:
        text = label(entry.before, entry.action) + (
            f" ({_STAGES[entry.stage]})" if entry.stage in _STAGES else ""
        )
    speech = conversation(drill, entry)
    if speech and entry.before.phone_down and partner_of(entry.before, entry.action) is None:
        text += " (bez odpovědi)"
    return Happening(spoken(entry.time), text, speech, entry.actor == drill.learner)


def transcript(drill: Drill) -> list[Happening]:
    """All that the learner has said, heard and seen."""
    return [happening(drill, entry) for entry in drill.journal if entry.is_known_to(drill.learner)]


def held_orders(drill: Drill) -> list[HeldOrder]:
    given = [
        (entry, entry.action)
        for entry in drill.journal
        if isinstance(entry.action, a.Order | a.AllowPmd)
        and entry.took_effect
        and entry.is_known_to(drill.learner)
    ]
    return [
        HeldOrder(
            count,
            order.train,
            spoken(entry.time),
            entry.before.place(entry.before.train(order.train).at).name,
            written(entry.before, order),
        )
        for count, (entry, order) in enumerate(given, 1)
    ]


def situation(drill: Drill) -> list[str]:
    """The seat's present knowledge: a paragraph for each train, then the line's troubles."""
    state, learner = drill.state, drill.learner
    facts: list[str] = []
    for train in state.trains:
        if train.motion in OFF_DUTY:
            continue
        about: list[str] = []
        if sees(state, learner, train.number):
            about += _seen(drill, train)
        elif learner == DISPATCHER:
            about.append(_reported(state, train))
        about += _dealings(state, train, learner)
        facts += [_paragraph(_name(state, train.number), about)] if about else []
    known = state.known if learner == DISPATCHER else state.known & {Condition(a.What.PHONE_DOWN)}
    if learner.role is Role.DRIVER:
        known |= state.driver(learner.post).seen
    facts += sorted(condition_text(state, condition) for condition in known)
    if learner == DISPATCHER:
        facts += [f"V úseku {state.line.section_name(s)} je výluka." for s in sorted(state.closed)]
    return facts


def _paragraph(subject: str, sentences: list[str]) -> str:
    """A sentence leaves out the subject that it shares with the one before."""
    said = (
        sentence.removeprefix(f"{subject} ") if before.startswith(subject) else sentence
        for before, sentence in pairwise(["", *sentences])
    )
    return " ".join(sentence[0].upper() + sentence[1:] for sentence in said)


def _name(state: State, number: int) -> str:
    return "PMD" if state.timetable(number).spec.pmd else f"vlak {number}"


def _reported(state: State, train: Train) -> str:
    sheet, name = state.sheet(train.number), _name(state, train.number)
    where = siding_named(state.line, sheet.siding) if sheet.siding else state.place(sheet.reported)
    text = f"{name} je naposledy hlášen {where.at}"
    if sheet.left and not sheet.siding:
        text += " a dopravnu už opustil"
    if sheet.tail_at is not None:
        fouled = "trať" if sheet.tail == "line" else "zhlaví"
        text += f"; jeho konec {state.place(sheet.tail_at).at} obsazuje {fouled}"
    return text + (f", zpoždění {sheet.delay} min." if sheet.delay else ".")


def _seen(drill: Drill, train: Train) -> Iterator[str]:
    state, number = drill.state, train.number
    name, spec, place = _name(state, number), state.timetable(number).spec, state.place(train.at)
    mine = drill.learner == (Role.DRIVER, number)
    if train.siding:
        yield f"{name} je {siding_named(state.line, train.siding).at}."
    elif train.motion is Motion.STANDING:
        arrived = f", přijel {at_time(train.since)}" if train.since else ""
        yield (
            f"{name} {'posunuje' if train.shunting else 'stojí'} {place.at} na koleji "
            f"{train.track}{arrived}."
        )
    else:
        yield from _on_the_line(state, train, name, mine)
    if train.tail:
        yield f"Konec vlaku {number} " + (
            "zůstal na trati před lichoběžníkovou tabulkou."
            if train.tail == "line"
            else "je v dopravně, ale obsazuje zhlaví."
        )
    if train.ready > state.now and (mine or place.is_station):
        yield f"{name} bude připraven {at_time(train.ready)}."
    if (not spec.keys or spec.zmocneni != "full") and train.stands_in(
        state.timetable(number).start
    ):
        pilot = f" Jede s ním pilot {PILOT} se Zmocněním bez pruhu." if train.pilot else ""
        who = drill.surname(Person(Role.DRIVER, number))
        yield f"Strojvedoucí vlaku {number} {who} {_ZMOCNENI[spec.zmocneni]}.{pilot}"
    if not spec.keys and train.stands_in(state.timetable(number).start):
        verb = "má" if train.keys else "dosud nemá"
        yield (
            f"{name} {verb} soupravu klíčů {key_set(drill, number)} (hlavních / ostatních "
            f"klíčů: {KEY_COUNT})."
        )
    if mine and train.motion is Motion.STANDING and (late := delay_of(state, number)):
        yield f"Zpoždění na odjezdu: {late} min."
    if mine and any(throw.train == number for throw in state.throws):
        yield "Výhybky přestavené pro váš vlak nejsou v základní poloze."


def _on_the_line(state: State, train: Train, name: str, mine: bool) -> Iterator[str]:
    ahead = state.place(train.ahead)
    if train.motion is Motion.RUNNING and state.now < train.due:
        yield f"{name} jede {state.place(train.at).from_} {ahead.to}."
        return
    if train.motion is Motion.RUNNING:
        serves = state.timetable(train.number).siding
        near = (
            serves
            and serves.name not in train.worked
            and state.line.section_at(serves.km) == train.section
        )
        yield (
            f"{name} se blíží k odbočce {serves.to}."
            if serves and near
            else f"{name} se blíží k vjezdu {ahead.to}."
        )
    else:
        spot = "lichoběžníkovou tabulkou" if train.motion is Motion.AT_BOARD else "krajní výhybkou"
        yield f"{name} stojí od {spoken(train.since)} před {spot} dopravny {ahead.name}."
    if not mine:
        return
    if (
        dark := Condition(a.What.SWITCH_SIGNAL_DARK, train.ahead)
    ) in state.conditions - state.driver(train.number).seen:
        yield condition_text(state, dark)
    if train.motion is Motion.AT_SWITCH:
        throw = throw_at(state, train.ahead, -train.direction)
        loose = " a není zajištěna" if throw and not throw.secured else ""
        yield f"Výhybka vede na kolej {track_led_to(state, train.ahead, -train.direction)}{loose}."
    if state.driver(train.number).knows(Note.CALLED_IN, train.ahead):
        yield "Dostali jste pokyn k vjezdu."


def _dealings(state: State, train: Train, learner: Person) -> Iterator[str]:
    """Requests and consents that this seat is a party to."""
    number, sheet = train.number, state.sheet(train.number)
    own = learner == (Role.DRIVER, number) or (
        learner.role is Role.STATION and sees(state, learner, number)
    )
    stands_in = learner.role is Role.STATION and state.phone_down and train.ahead == learner.post
    if not (own or stands_in or learner == DISPATCHER):
        return
    name, consent = _name(state, number), state.driver(number).consent if own else sheet.consent
    if consent:
        to = (
            siding_named(state.line, consent.to_siding)
            if consent.to_siding
            else state.place(consent.to)
        )
        under_way = own and train.motion in ON_THE_LINE
        what = "jízdě" if under_way else f"odjezdu {at_time(consent.leaving)}"
        yield f"{name} má svolení k {what} {to.to}."
    if sheet.shunting_until is not None:
        yield f"{name} má dovolen posun do {spoken(sheet.shunting_until)}."
    if sheet.request:
        what = "k odjezdu" if isinstance(sheet.request, Consent | a.AskPmd) else "k posunu"
        yield f"{name} žádá o svolení {what}" + (" (zatím zamítnuto)." if sheet.refused else ".")
