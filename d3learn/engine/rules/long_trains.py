"""Trains longer than their entry track (articles 474-483)."""

from d3learn.engine import actions as a
from d3learn.engine.line import Kind
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    DRIVER,
    FAULT,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import is_wholly_in, origin_of, owes_previous_arrival
from d3learn.engine.state import Consent, State


@rule(
    [477, 261, 478],
    DRIVER,
    DANGER,
    why="Podle hlášení dispečer pozná, zda je oddíl za dlouhým vlakem volný.",
    instead="S koncem na trati hlásit jen obsazení traťové koleje; s koncem v dopravně "
    "hlásit příjezd.",
)
def report_matches_the_tail(
    state: State, report: a.ReportArrival | a.ReportLineOccupied
) -> Breaches:
    on_line = state.train(report.train).tail == "line"
    if isinstance(report, a.ReportArrival) and on_line:
        text = f"Vlak {report.train} ohlásil příjezd, ale jeho konec stojí na trati."
        yield Breach(text, a.ReportLineOccupied(train=report.train))
    elif isinstance(report, a.ReportLineOccupied) and not on_line:
        text = f"Vlak {report.train} hlásí obsazenou trať, ačkoli ji uvolnil."
        yield Breach(text, a.ReportArrival(train=report.train))


@rule(
    [478],
    DRIVER,
    FAULT,
    why="Dokud příjezd dlouhého vlaku nikdo neohlásí, má dispečer oddíl za ním za obsazený.",
    instead="Nehlásí-li se příjezd do následující dopravny, ohlásit z ní příjezd do té předchozí.",
)
def previous_arrival_is_reported(state: State, move: a.Depart | a.Pass) -> Breaches:
    train = state.train(move.train)
    runs_through = isinstance(move, a.Pass)
    place = train.ahead if runs_through else train.at
    # A plain script takes the call of article 477 as complete.
    if train.siding or (train.tail == "line" and not state.strict):
        return
    if owes_previous_arrival(state, train, place) and not state.phone_down:
        to = state.place(place - train.direction).to
        cure = a.Arrive if runs_through else a.ReportPreviousArrival
        yield Breach(f"Vlak {train.number} neohlásil příjezd {to}.", cure(train=train.number))


@rule(
    [481],
    DRIVER,
    DANGER,
    why="Konec dlouhého vlaku stojí v cestě protijedoucímu. Že už ji uvolnil, vidí jen jeho "
    "strojvedoucí.",
    instead="Počkat, až dlouhý vlak celý mine námezník, ohlásit to, a teprve potom žádat o odjezd.",
)
def throat_is_reported_clear(state: State, deed: a.Request | a.ReportCleared) -> Breaches:
    if isinstance(deed, a.ReportCleared):
        if not is_wholly_in(state, deed.train, state.train(deed.by).at):
            yield Breach(f"Dlouhý vlak {deed.train} zhlaví ještě neuvolnil.")
        return
    for other in _fouling(state, deed.train, origin_of(state, deed.train)):
        text = f"Vlak {deed.train} žádá o odjezd, ale uvolnění zhlaví vlakem {other} neohlásil."
        yield Breach(text, a.ReportCleared(train=other, by=deed.train))


@rule(
    [481, 477],
    DISPATCHER,
    DANGER,
    why="Odjíždějící vlak by na zhlaví narazil do konce dlouhého vlaku.",
    instead="Svolení dát až po hlášení, že dlouhý vlak uvolnil námezník.",
)
def no_consent_over_fouled_throat(state: State, consent: Consent) -> Breaches:
    for other in _fouling(state, consent.train, consent.origin):
        yield Breach(f"Zhlaví {state.place(consent.origin).at} obsazuje konec vlaku {other}.")


@rule(
    [482],
    DISPATCHER,
    FAULT,
    why="Výpravčí musí pro dlouhý vlak včas najít dost dlouhou kolej.",
    instead="Před odjezdem dlouhého vlaku z výchozí dopravny vyrozumět přilehlou stanici.",
)
def station_knows_of_long_train(state: State, consent: Consent) -> Breaches:
    number, timetable = consent.train, state.timetable(consent.train)
    station = state.place(timetable.end)
    concerned = state.strict and timetable.spec.long and station.kind is Kind.ADJACENT
    if concerned and consent.origin == timetable.start and "long" not in state.sheet(number).told:
        text = f"Výpravčí {station.at} o dlouhém vlaku {number} neví."
        yield Breach(text, a.NotifyStation(train=number, about="long"))


def _fouling(state: State, number: int, place: int) -> list[int]:
    direction = state.train(number).direction
    return [
        other.number
        for other, sheet in state.others(number)
        if sheet.tail_at == place and other.direction != direction
    ]
