"""The duty to report, and ordering or lifting it (articles 260-262, 268, 285-294)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.effects.briefing import briefed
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
from d3learn.engine.situation import dopravny, may_be_in, meetings_at
from d3learn.engine.state import ON_THE_LINE, Consent, Motion, Note, State


@rule(
    [260],
    DRIVER,
    DANGER,
    why="Bez hlášení dispečer neví, kde vlak je, a řídí trať podle obrazu, který už neplatí.",
    instead="Hned po zastavení ohlásit příjezd.",
)
def report_on_arrival(
    state: State, step: a.Request | a.Depart | a.AskShunting | a.AllowShunting | a.EndDuty
) -> Breaches:
    train, driver = state.train(step.train), state.driver(step.train)
    if state.phone_down:
        return
    if train.motion in ON_THE_LINE and isinstance(step, a.Request):
        yield Breach(f"Vlak {train.number} žádá o další jízdu, ačkoli ještě nedojel.")
    shunts_first = train.tail == "line" and isinstance(step, a.AskShunting | a.AllowShunting)  # 480
    if (
        train.motion is Motion.STANDING
        and train.at in driver.reports_at
        and not driver.reported
        and not shunts_first
    ):
        text = f"Vlak {train.number} neohlásil příjezd {state.place(train.at).to}."
        yield Breach(text, a.ReportArrival(train=train.number))


@rule(
    [261],
    DRIVER,
    DANGER,
    why="Hlášení příjezdu uvolňuje oddíl. Dispečer do něj vzápětí může poslat další vlak.",
    instead="Hlásit až po zastavení v dopravně, když je celý vlak za námezníkem.",
)
def report_only_when_in(state: State, report: a.ReportArrival) -> Breaches:
    if state.train(report.train).motion in ON_THE_LINE:
        yield Breach(f"Příjezd vlaku {report.train} byl ohlášen, ale vlak je ještě na trati.")


@rule(
    [268, 260],
    DISPATCHER,
    DANGER,
    why="Žádost neříká, že vlak dojel celý. To potvrzuje jen hlášení příjezdu.",
    instead="Před svolením si nechat ohlásit příjezd.",
)
def request_is_no_report(state: State, consent: Consent) -> Breaches:
    sheet = state.sheet(consent.train)
    if consent.origin not in (sheet.reported, sheet.tail_at) and consent.by is None:
        place = state.place(consent.origin)
        yield Breach(f"Příjezd vlaku {consent.train} {place.to} nikdo neohlásil.")


@rule(
    [262],
    DISPATCHER,
    FAULT,
    why="Výpravčí přilehlé stanice se jinak nedozví, že oddíl u jeho stanice je znovu volný.",
    instead="Po hlášení strojvedoucího oznámit příjezd výpravčímu stanice, ze které vlak vyjel.",
)
def arrival_is_relayed(state: State, step: a.Grant | a.RelayArrival) -> Breaches:
    due = state.sheet(step.train).relay_due
    if isinstance(step, a.Grant) and due and not state.phone_down:
        text = f"Přilehlá stanice dosud neví, že vlak {step.train} dojel."
        yield Breach(text, a.RelayArrival(train=step.train))
    left_station = state.place(state.sheet(step.train).reported).kind is Kind.ADJACENT
    if isinstance(step, a.RelayArrival) and left_station and not due:
        yield Breach(f"Dispečer předal příjezd vlaku {step.train}, který mu nikdo neohlásil.")


@rule(
    [294, 360, 260],
    DRIVER,
    DANGER,
    why="V dopravně s ohlašovací povinností svolení končí. Další oddíl může patřit jinému vlaku.",
    instead="Zastavit, ohlásit příjezd a požádat o nové svolení.",
)
def stop_where_reporting(state: State, move: a.Pass) -> Breaches:
    place = state.train(move.train).ahead
    if place in state.driver(move.train).reports_at:
        text = f"Vlak {move.train} nezastavil {state.place(place).at}, kde se měl ohlásit."
        yield Breach(text, a.Arrive(train=move.train))


@rule(
    [288],
    DRIVER,
    FAULT,
    why="Zrušená ohlašovací povinnost ještě neruší zastavení podle jízdního řádu.",
    instead="Projet jen podle TJŘ, nebo s rozkazem „můžete projet“.",
)
def pass_only_with_leave(state: State, move: a.Pass) -> Breaches:
    place, driver = state.train(move.train).ahead, state.driver(move.train)
    timetable = state.timetable(move.train)
    stops = place in timetable.reports_at or (state.strict and place not in timetable.passes)
    if stops and place not in driver.reports_at and not driver.knows(Note.MAY_PASS, place):
        text = f"Vlak {move.train} neměl souhlas projet {state.place(place).at}."
        yield Breach(text, a.Arrive(train=move.train))


@rule(
    [294, 288],
    DISPATCHER,
    DANGER,
    why="Rozkaz k projetí svádí strojvedoucího, aby minul místo, kde mu končí svolení.",
    instead="Projetí dovolit jen tam, kde vlak nemá ohlašovací povinnost.",
)
def no_passing_where_reporting(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if (
            isinstance(part, o.MayPass)
            and state.line.position(part.may_pass) in briefed(state, order).reports_at
        ):
            at = state.line.place(part.may_pass).at
            yield Breach(f"Rozkaz dovoluje projet {at}, kde ohlašovací povinnost trvá.")


@rule(
    [289],
    DISPATCHER,
    FAULT,
    why="Stanice hlásí každý vlak z trati D3. Jinak by poslední oddíl nikdo neuvolnil.",
    instead="Ohlašovací povinnost rušit jen v dopravnách D3.",
)
def station_always_reports(state: State, order: a.Order) -> Breaches:
    for place in _lifted(state, order):
        if state.place(place).is_station:
            yield Breach(f"Rozkaz ruší ohlašovací povinnost {state.place(place).at}, ve stanici.")


@rule(
    [290, 291, 292, 285],
    DISPATCHER,
    DANGER,
    why="Kde se vlaky setkávají nebo kde to žádá PND3, musí mít dispečer možnost vlak zadržet.",
    instead="Ohlašovací povinnost v takové dopravně ponechat.",
)
def needed_report_stays(state: State, order: a.Order) -> Breaches:
    for position in dopravny(state, _lifted(state, order)):
        place = state.place(position)
        if place.always_report:
            yield Breach(f"Ohlašovací povinnost {place.at} nařizuje PND3.")
        elif any(meeting.place == position for meeting in briefed(state, order).meetings):
            yield Breach(f"Vlak {order.train} se {place.at} setkává s jiným vlakem.")


@rule(
    [285],
    DISPATCHER,
    DANGER,
    why="Na této trati se strojvedoucí hlásí v každé dopravně D3. Je to pozdější opatření, "
    "přísnější než toto vydání předpisu.",
    instead="Ohlašovací povinnost nikde nerušit.",
)
def report_everywhere(state: State, order: a.Order) -> Breaches:
    if state.line.report_everywhere:
        for place in dopravny(state, _lifted(state, order)):
            yield Breach(f"Rozkaz ruší ohlašovací povinnost {state.place(place).at}.")


@rule(
    [291],
    DISPATCHER,
    DANGER,
    why="Svolení přes místo setkání dovoluje vlaku pokračovat, aniž dispečer ví, že druhý "
    "vlak dojel.",
    instead="Nařídit v místě setkání ohlašovací povinnost a svolení dát jen tam.",
    lasting=True,
)
def report_where_trains_meet(state: State, consent: Consent) -> Breaches:
    number = consent.train
    booked = frozenset() if state.strict else state.timetable(number).meetings
    for place in consent.entered[:-1]:
        if place in state.driver(number).reports_at:
            continue
        others = {m.other for m in meetings_at(state, number, place) if m not in booked}
        if state.strict:
            others |= {
                t.number
                for t, _ in state.others(number)
                if t.direction != consent.direction and may_be_in(state, t.number, place)
            }
        if others:
            named = state.place(place)
            text = f"Vlak {number} se {named.at} setká s vlakem {min(others)}, ale nehlásí se tam."
            yield Breach(text, order_of(number, o.ReportAt(report_at=(named.name,))))


def _lifted(state: State, order: a.Order) -> list[int]:
    parts = (part for part in order.parts if isinstance(part, o.NoReportAt))
    return [state.line.position(name) for part in parts for name in part.no_report_at]
