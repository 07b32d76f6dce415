"""Where simultaneous entries are banned: the first train and the second (articles 393-405)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import meeting_order, order_of
from d3learn.engine.rules.occasions import (
    Entering,
    PastBoard,
    on_sight,
    stop_at_switch,
)
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.situation import (
    assigned_track,
    delay_of,
    expected_track,
    live_meetings_at,
    may_be_in,
    meetings_at,
    second_trains_to_come,
    throw_at,
    track_led_to,
    trains_on,
    vehicles_on,
)
from d3learn.engine.state import ON_THE_LINE, Consent, Motion, Note, State, Train
from d3learn.engine.timetable import Meet

WAIT_AT_BOARD = 5  # minutes (article 404)
LATE_FIRST_TRAIN = 5


@rule(
    [394, 395],
    DRIVER,
    DANGER,
    why="V této dopravně nesmějí dva vlaky vjíždět současně. Druhý čeká, až mu první "
    "připraví cestu.",
    instead="Zastavit před lichoběžníkovou tabulkou a vyčkat na pokyn k vjezdu.",
)
def second_train_stops_at_board(state: State, past: PastBoard) -> Breaches:
    train = past.train
    if _is_uncalled_second(state, train) and train.motion is Motion.RUNNING:
        text = f"Vlak {train.number} nezastavil jako vlak druhý před lichoběžníkovou tabulkou."
        yield Breach(text, a.Stop(train=train.number, before="board"))


@rule(
    [404, 394],
    DRIVER,
    DANGER,
    why="První vlak může právě vjíždět nebo posunovat.",
    instead="Bez pokynu čekat 5 minut, a pak pokračovat, jen má-li první vlak jinou kolej.",
)
def second_train_waits_for_call(state: State, past: PastBoard) -> Breaches:
    train = past.train
    if not _is_uncalled_second(state, train) or train.motion is not Motion.AT_BOARD:
        return
    if state.now - train.since < WAIT_AT_BOARD:
        yield Breach(f"Vlak {train.number} se od tabulky rozjel bez pokynu dřív než po 5 minutách.")
    track = assigned_track(state, train.number, train.ahead)
    for other, place, _ in meetings_at(state, train.number, train.ahead):
        if state.has(other) and expected_track(state, other, place) == track:
            yield Breach(
                f"Vlak {train.number} vjíždí bez pokynu, ač má stejnou kolej jako vlak {other}."
            )


@rule(
    [404],
    DRIVER,
    DANGER,
    why="Bez pokynu nikdo neručí za výhybky ani za volnou kolej.",
    instead="Jet podle rozhledových poměrů, zastavit před krajní výhybkou a cestu si zajistit.",
)
def uncalled_train_enters_with_care(state: State, past: PastBoard) -> Breaches:
    train, move = past
    if not _is_uncalled_second(state, train) or train.motion is Motion.RUNNING:
        return
    if train.motion is Motion.AT_BOARD and not isinstance(move, a.Stop):
        yield Breach(f"Vlak {train.number} nezastavil před krajní výhybkou.", stop_at_switch(train))
    elif not move.on_sight:
        text = f"Vlak {train.number} nejel od tabulky podle rozhledových poměrů."
        yield Breach(text, on_sight(move))


@rule(
    [404],
    DRIVER,
    DANGER,
    why="Druhý vlak po pěti minutách čekání vjíždí sám, takže se v dopravně mohou potkat.",
    instead="Při zpoždění nad 5 minut jet od lichoběžníkové tabulky podle rozhledových poměrů.",
)
def late_first_train_enters_on_sight(state: State, entering: Entering) -> Breaches:
    train, move = entering
    if not move.on_sight and is_late_first(state, train):
        text = f"Zpožděný první vlak {train.number} nevjížděl podle rozhledových poměrů."
        yield Breach(text, on_sight(move))


@rule(
    [396, 398],
    DRIVER,
    DANGER,
    why="Na pokyn vjíždí druhý vlak bez zastavení a spoléhá, že je cesta připravena.",
    instead="Pokyn dát z dopravny, až když posun stojí, kolej je volná a výhybky jsou "
    "přestaveny a zajištěny.",
)
def call_in_only_when_ready(state: State, call: a.CallIn) -> Breaches:
    train = state.train(call.train)
    place, end = train.ahead, -train.direction
    track, throw = assigned_track(state, train.number, place), throw_at(state, place, end)
    if not state.train(call.by).stands_in(place):
        yield Breach(f"Pokyn dal strojvedoucí vlaku {call.by}, který {state.place(place).at} není.")
    firsts = [
        other.number
        for other in state.trains
        if other.stands_in(place) and place not in state.driver(other.number).second_at
    ]
    if firsts and place in state.driver(call.by).second_at:
        yield Breach(f"Pokyn měl dát strojvedoucí prvního vlaku {firsts[0]}, ne vlaku {call.by}.")
    if any(other.shunting and other.stands_in(place) for other in state.trains):
        yield Breach("Pokyn k vjezdu byl dán během posunu.")
    occupied = trains_on(state, place, track) or vehicles_on(state, place, track)
    if occupied and not state.driver(train.number).knows(Note.OCCUPIED, place):
        yield Breach(f"Kolej {track} pro vlak {train.number} není volná.")
    if track_led_to(state, place, end) != track or (throw and not throw.secured):
        text = f"Výhybky nejsou pro vlak {train.number} zajištěny na kolej {track}."
        yield Breach(text, a.SetSwitches(train=train.number, by=call.by))


@rule(
    [393, 403, 401, 405],
    DISPATCHER,
    DANGER,
    why="Považují-li se oba vlaky za první, vjedou současně. Jsou-li oba druhé, nikdo jim "
    "nedá pokyn k vjezdu.",
    instead="Rozkazem určit jeden vlak jako první a druhý jako druhý.",
    lasting=True,
)
def one_first_and_one_second(state: State, consent: Consent) -> Breaches:
    number, driver = consent.train, state.driver(consent.train)
    for place in consent.entered:
        meetings = meetings_at(state, number, place) if state.place(place).orders_entries else []
        for other, _, kind in meetings:
            if not state.has(other) or not may_be_in(state, other, place):
                continue
            theirs = state.driver(other)
            ordered = (
                driver.ordered_track(other, place) and theirs.ordered_track(number, place)
            ) or any(_has_new_role(state, n, place) for n in (number, other))
            seconds = (place in driver.second_at) + (place in theirs.second_at)
            clash = seconds == 0 or (
                seconds == 2 and len(meetings) == 1 == len(meetings_at(state, other, place))
            )
            if (state.strict or ordered) and clash and state.train(other).motion is not Motion.GONE:
                yield Breach(
                    f"Vlaky {min(number, other)} a {max(number, other)} mají "
                    f"{state.place(place).at} stejné pořadí vjezdu.",
                    meeting_order(
                        state, number, other, place, kind, first=place in theirs.second_at
                    ),
                )


@rule(
    [400],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí by před tabulkou čekal na pokyn, který mu nemá kdo dát.",
    instead="Odpadne-li setkání, zrušit rozkazem povinnost zastavit před lichoběžníkovou tabulkou.",
    lasting=True,
)
def needless_stop_is_lifted(state: State, consent: Consent) -> Breaches:
    number = consent.train
    for position in consent.entered if state.strict else ():
        if position in state.driver(number).second_at and not live_meetings_at(
            state, number, position
        ):
            place = state.place(position)
            text = f"Vlak {number} má před vjezdem {place.to} zastavit, ač se tam s nikým nesetká."
            yield Breach(text, order_of(number, o.NoStopAtBoard(no_stop_at_board=place.name)))


@rule(
    [401],
    DRIVER,
    FAULT,
    why="Druhý vlak čeká před dopravnou, až mu strojvedoucí prvního připraví vjezd.",
    instead="Službu ukončit až po vjezdu druhého vlaku. Dřív jen se svolením dispečera, je-li "
    "druhý vlak zpožděn a ještě neodjel ze sousední dopravny.",
)
def first_driver_stays_for_second(state: State, end: a.EndDuty) -> Breaches:
    for other in second_trains_to_come(state, end.train):
        second = state.train(other)
        on_its_way = second.motion in ON_THE_LINE and second.ahead == state.train(end.train).at
        late = not state.timed or state.sheet(other).delay or delay_of(state, other)
        if on_its_way or state.phone_down or not late:
            yield Breach(
                f"Strojvedoucí vlaku {end.train} ukončil službu před vjezdem vlaku {other}."
            )


def is_late_first(state: State, train: Train) -> bool:
    late = state.now - state.timetable(train.number).arrivals.get(train.ahead, state.now)
    return bool(
        late > LATE_FIRST_TRAIN
        and state.place(train.ahead).orders_entries
        and train.ahead not in state.driver(train.number).second_at
        and meetings_at(state, train.number, train.ahead, Meet.CROSSING)
    )


def _has_new_role(state: State, number: int, place: int) -> bool:
    return place in state.driver(number).second_at ^ state.timetable(number).second_at


def _is_uncalled_second(state: State, train: Train) -> bool:
    driver = state.driver(train.number)
    return train.ahead in driver.second_at and not driver.knows(Note.CALLED_IN, train.ahead)
