"""Duties that cannot wait. A script may stop anywhere, so only a drill has them judged."""

from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.situation import throw_at
from d3learn.engine.state import Consent, Motion, State

# Our measure of "neprodleně" (article 260), for which the regulation gives no number.
MINUTES_TO_REPORT = 2


class TrainIdles(NamedTuple):
    """Whoever speaks for this train lets a minute go by."""

    number: int


class DispatcherIdles(NamedTuple):
    """The dispatcher lets a minute go by."""


@rule(
    [260, 261],
    DRIVER,
    FAULT,
    why="Dokud příjezd není ohlášen, zůstává oddíl za vlakem obsazen a ostatní vlaky čekají.",
    instead="Příjezd ohlásit hned po zastavení.",
)
def report_without_delay(state: State, idle: TrainIdles) -> Breaches:
    train, driver = state.train(idle.number), state.driver(idle.number)
    if (
        train.motion is Motion.STANDING
        and train.at in driver.reports_at
        and state.now - train.since == MINUTES_TO_REPORT
        and not (driver.reported or train.tail or state.phone_down)
    ):
        text = f"Příjezd vlaku {train.number} {state.place(train.at).to} nebyl ohlášen neprodleně."
        yield Breach(text, a.ReportArrival(train=train.number))


@rule(
    [265],
    DISPATCHER,
    FAULT,
    why="Bez odpovědi strojvedoucí neví, zda dispečer žádost slyšel, ani proč má stát.",
    instead="Na žádost odpovědět svolením, nebo slovy „Nikoliv čekejte“.",
)
def request_is_answered(state: State, idle: DispatcherIdles) -> Breaches:
    for train, sheet in () if state.phone_down else state.others(None):
        asked = sheet.request
        if isinstance(asked, Consent) and not sheet.refused and state.now == asked.leaving:
            text = f"Žádost vlaku {train.number} zůstala bez odpovědi až do času odjezdu."
            yield Breach(text, a.Refuse(train=train.number))


@rule(
    [348, 125],
    DRIVER,
    DANGER,
    why="Následující vlak vjíždí bez zastavení, a výhybka ho zavede na kolej, kde stojíte.",
    instead="Hned po vjezdu vrátit výhybky do základní polohy a uzamknout je.",
)
def entry_is_locked_before_next_train(state: State, idle: TrainIdles) -> Breaches:
    train = state.train(idle.number)
    place, throw = state.place(train.at), throw_at(state, train.at, -train.direction)
    if train.motion is not Motion.STANDING or throw is None or throw.train != train.number:
        return
    for other, _ in state.others(train.number):
        follows = other.motion is Motion.RUNNING and other.direction == train.direction
        if follows and other.ahead == train.at and other.due <= state.now + 1:
            text = (
                f"Vlak {other.number} se blíží k výhybce, která {place.at} zůstala po vjezdu "
                f"vlaku {train.number} mimo základní polohu."
            )
            yield Breach(text, a.RestoreSwitches(train=train.number))
