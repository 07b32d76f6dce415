"""Crossing, overtaking and catching up (articles 50, 267, 304-339)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import answering_order, meeting_order
from d3learn.engine.effects.briefing import briefed
from d3learn.engine.line import Kind
from d3learn.engine.rules.occasions import Leaving
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    DRIVER,
    FAULT,
    STATION,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import (
    assigned_track,
    awaited,
    dopravny,
    expected_track,
    is_pmd,
    is_reported_in,
    is_wholly_in,
    may_be_in,
    meetings_at,
    origin_of,
    stand_in,
)
from d3learn.engine.state import Consent, Note, State
from d3learn.engine.timetable import Meet


@rule(
    [305],
    DRIVER,
    DANGER,
    why="Protijedoucí vlak míří do téhož oddílu z druhé strany. Za vyčkání odpovídá "
    "strojvedoucí i tehdy, když se dispečer splete.",
    instead="Vyčkat na všechny vlaky, se kterými se tu podle TJŘ nebo rozkazu křižuje.",
)
def wait_for_opposing_trains(state: State, leaving: Leaving) -> Breaches:
    for other in awaited(state, leaving.number, leaving.place):
        place = state.place(leaving.place)
        yield Breach(f"Vlak {leaving.number} odjel {place.from_} dřív, než dojel vlak {other}.")


@rule(
    [267],
    DRIVER,
    FAULT,
    why="Předčasná žádost svádí dispečera k domněnce, že protijedoucí vlak už dojel.",
    instead="Žádat až po příjezdu protijedoucího vlaku; v přilehlé stanici až po jeho ohlášení.",
)
def ask_after_opposing_train(state: State, request: a.Request) -> Breaches:
    place = origin_of(state, request.train)
    in_station = state.place(place).kind is Kind.ADJACENT
    for other, _, _ in meetings_at(state, request.train, place, Meet.CROSSING):
        if not is_wholly_in(state, other, place):
            yield Breach(f"Vlak {request.train} žádá o odjezd, ačkoli vlak {other} ještě nedojel.")
        elif in_station and not is_reported_in(state, other, place):
            text = f"Výpravčí žádá o odjezd dřív, než ohlásil příjezd vlaku {other}."
            yield Breach(text, a.ReportArrival(train=other))


@rule(
    [267, 305],
    DISPATCHER,
    DANGER,
    why="Dokud protijedoucí vlak neohlásil příjezd, může být v oddílu nebo do něj teprve vjede.",
    instead="Svolení odmítnout, dokud nejsou ohlášeny všechny křižující vlaky, nebo "
    "křižování přeložit.",
)
def opposing_trains_reported_in(state: State, consent: Consent) -> Breaches:
    for other, place, _ in meetings_at(state, consent.train, consent.origin, Meet.CROSSING):
        if not is_reported_in(state, other, place):
            yield Breach(f"Vlak {other} dosud neohlásil příjezd {state.place(place).to}.")


@rule(
    [307],
    DRIVER,
    DANGER,
    why="Ostatní strojvedoucí počítají s pořadím vlaků, které znají z TJŘ a z rozkazů.",
    instead="Vyčkat, až předjíždějící vlak odjede, nebo na rozkaz o změně předjíždění.",
)
def wait_to_be_overtaken(state: State, leaving: Leaving) -> Breaches:
    for other in _yet_to_overtake(state, leaving.number, leaving.place):
        yield Breach(f"Vlak {leaving.number} odjel dřív, než ho předjel vlak {other}.")


@rule(
    [329, 307, 331],
    DISPATCHER,
    DANGER,
    why="Změna sledu mění, kdo na koho v dalších dopravnách čeká. Strojvedoucí ji musí mít "
    "písemně.",
    instead="Zachovat sled vlaků, nebo o jeho změně zpravit rozkazem oba strojvedoucí.",
)
def sequence_changes_by_order(state: State, consent: Consent) -> Breaches:
    number, place = consent.train, consent.origin
    first = _yet_to_overtake(state, number, place)
    booked = state.timetable(number).departures.get(place)
    passed = {m.other for m in state.driver(number).meetings if m.kind is Meet.OVERTAKING}
    if booked is not None and not consent.is_pmd and not consent.from_siding:
        first += [
            other.number
            for other, sheet in state.others(number)
            if other.direction == consent.direction
            and other.stands_in(place)
            and not (sheet.consent or other.number in passed or is_pmd(state, other.number))
            and state.timetable(other.number).departures.get(place, booked) < booked
        ]
    for other in dict.fromkeys(first):
        yield Breach(f"Před vlakem {number} má {state.place(place).from_} odjet vlak {other}.")


@rule(
    [50],
    DISPATCHER,
    DANGER,
    why="V dopravně, kterou k tomu PND3 neurčuje, se dva vlaky bezpečně nevyhnou.",
    instead="Setkání vlaků určit do dopravny, kde ho PND3 dovoluje.",
)
def meet_only_where_allowed(state: State, deed: a.Order | Consent) -> Breaches:
    if isinstance(deed, Consent):
        opposing = [t.number for t, _ in state.others(deed.train) if t.direction != deed.direction]
        places = [p for p in deed.entered if any(may_be_in(state, n, p) for n in opposing)]
        places += _caught_up_on_sight(state, deed)
    else:
        places = sorted(
            m.place for m in briefed(state, deed).meetings - state.driver(deed.train).meetings
        )
    for place in map(state.place, places):
        if not place.allows_meeting:
            yield Breach(f"Vlaky by se setkaly {place.at}, kde to PND3 nedovoluje.")


@rule(
    [315, 316, 319, 247, 248, 329, 336, 338],
    DISPATCHER,
    DANGER,
    why="Ví-li o změně jen jeden strojvedoucí, každý z nich čeká druhý vlak jinde.",
    instead="Zpravit rozkazem strojvedoucí obou vlaků.",
    lasting=True,
)
def both_drivers_are_told(state: State, consent: Consent) -> Breaches:
    for told, untold in sorted(state.untold):
        meeting = state.driver(told).meeting_with(untold) or state.driver(untold).meeting_with(told)
        if (
            untold == consent.train
            and meeting
            and meeting.place in (consent.origin, *consent.entered)
        ):
            text = f"Strojvedoucí vlaku {untold} nezná změnu v setkání s vlakem {told}."
            yield Breach(text, answering_order(state, told, untold))


@rule(
    [315, 337, 248, 534, 535],
    DISPATCHER,
    DANGER,
    why="Kdo o druhém vlaku neví, nezná jeho kolej ani pořadí vjezdů a nebude na něj čekat.",
    instead="Před svolením zpravit oba strojvedoucí o místě setkání a o kolejích.",
)
def meeting_is_arranged(state: State, consent: Consent) -> Breaches:
    number = consent.train
    for place in dopravny(state, consent.entered):
        for other, sheet in state.others(number):
            opposing = other.direction != consent.direction
            # A PMD is in no TJŘ, so even a plain script cannot have left it out of one.
            if not (state.strict or (opposing and (consent.is_pmd or is_pmd(state, other.number)))):
                continue
            if not may_be_in(state, other.number, place) or not (opposing or sheet.consent is None):
                continue
            same_track = expected_track(state, other.number, place) == assigned_track(
                state, number, place
            )
            if same_track and not opposing and not consent.is_pmd:
                continue  # article 272 governs it
            kind = Meet.CROSSING if opposing else Meet.CATCHING
            if all(m.other != other.number for m in meetings_at(state, number, place)):
                unaware, cure = (
                    number,
                    meeting_order(state, number, other.number, place, kind, first=False),
                )
            elif all(m.other != number for m in meetings_at(state, other.number, place)):
                unaware, cure = other.number, answering_order(state, number, other.number)
            else:
                continue
            at = state.place(place).at
            yield Breach(
                f"Strojvedoucí vlaku {unaware} neví, že se {at} setká s jiným vlakem.", cure
            )


@rule(
    [318],
    DISPATCHER,
    FAULT,
    why="O kolejích ve stanici rozhoduje její výpravčí. Musí mít pro oba vlaky místo.",
    instead="Křižování v přilehlé stanici nejdřív dohodnout s jejím výpravčím.",
)
def crossing_in_station_is_agreed(state: State, order: a.Order) -> Breaches:
    for part in order.parts if state.strict and not order.by else ():
        if isinstance(part, o.Cross) and state.line.place(part.at).kind is Kind.ADJACENT:
            pair = [n for n in (order.train, part.other) if state.has(n)]
            if all("crossing" not in state.sheet(n).told for n in pair):
                text = f"Křižování {state.line.place(part.at).at} není dohodnuto s výpravčím."
                yield Breach(text, a.NotifyStation(train=order.train, about="crossing"))


@rule(
    [320, 315, 329, 552],
    STATION,
    DANGER,
    why="Setkání vlaků řídí dispečer. Dva lidé by je mohli přeložit každý jinam.",
    instead="Setkání překládat jen při nemožném dorozumění s dispečerem, a to ze sousední "
    "dopravny D3 do vlastní stanice.",
)
def station_moves_meeting_only_to_itself(state: State, order: a.Order) -> Breaches:
    station = stand_in(state, order.by)
    if station is None:
        return
    if not state.phone_down:
        yield Breach("Výpravčí vydal vlastní rozkaz, ačkoli spojení s dispečerem funguje.")
    for part in order.parts:
        if isinstance(part, o.MeetingPart):
            before = state.driver(order.train).meeting_with(part.other)
            if state.line.position(part.at) != station or (
                before and abs(before.place - station) > 1
            ):
                yield Breach("Výpravčí nepřekládá setkání ze sousední dopravny do své stanice.")


def _caught_up_on_sight(state: State, consent: Consent) -> list[int]:
    """Entry on sight is a meeting where the train ahead has no consent to go on."""
    return [
        place
        for ahead, sheet in state.others(consent.train)
        if (place := sheet.reach) in consent.entered
        and ahead.direction == consent.direction
        and state.driver(consent.train).knows(Note.ON_SIGHT, (place, ahead.number))
        and may_be_in(state, ahead.number, place)
    ]


def _yet_to_overtake(state: State, number: int, place: int) -> list[int]:
    return [
        other
        for other, _, _ in meetings_at(state, number, place, Meet.OVERTAKEN)
        if not state.has(other)
        or not state.train(other).has_reached(place)
        or state.train(other).stands_in(place)
    ]
