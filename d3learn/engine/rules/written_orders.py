"""How a rozkaz PvD3 is given and what it must say (articles 178, 288, 316, 330)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.rules.rule import DANGER, DISPATCHER, FAULT, Breach, Breaches, rule
from d3learn.engine.state import Motion, State


@rule(
    [178],
    DISPATCHER,
    DANGER,
    why="Strojvedoucí nemůže zároveň psát rozkaz a sledovat trať.",
    instead="Diktovat, až strojvedoucí oznámí, že vlak stojí.",
)
def dictate_only_at_standstill(state: State, order: a.Order) -> Breaches:
    if state.train(order.train).motion is Motion.RUNNING:
        yield Breach(f"Rozkaz byl diktován vlaku {order.train} za jízdy.")


@rule(
    [288],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí čte rozkaz tak, jak jede. V přeházeném výčtu dopravnu snadno přehlédne.",
    instead="Vypsat dopravny v pořadí, v jakém jimi vlak pojede.",
)
def places_in_running_order(state: State, order: a.Order) -> Breaches:
    lists = [part.report_at for part in order.parts if isinstance(part, o.ReportAt)]
    lists += [part.no_report_at for part in order.parts if isinstance(part, o.NoReportAt)]
    for names in lists:
        places = [state.line.position(name) * state.train(order.train).direction for name in names]
        if places != sorted(places):
            yield Breach(f"Dopravny v rozkazu nejdou po směru jízdy: {', '.join(names)}.")


@rule(
    [316, 330, 393, 403],
    DISPATCHER,
    DANGER,
    why="Kde jsou současné vjezdy zakázány, musí jeden vlak počkat před dopravnou. Bez "
    "určeného pořadí vjedou oba.",
    instead="Doplnit do rozkazu „Jednejte jako vlak první“, nebo „druhý“.",
)
def order_says_who_is_first(state: State, order: a.Order) -> Breaches:
    for part in _meetings(order):
        place = state.line.place(part.at)
        if place.orders_entries and not part.act_as:
            yield Breach(f"Rozkaz neurčuje pořadí vjezdů {place.to}.")


@rule(
    [316, 330],
    DISPATCHER,
    FAULT,
    why="Údaj, který pro dané místo neplatí, strojvedoucího mate.",
    instead="Pořadí uvádět jen tam, kde jsou současné vjezdy zakázány; ve stanici neurčovat "
    "ani kolej.",
)
def order_says_no_more_than_applies(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.MeetingPart | o.EntryTrack):
            place = state.line.place(part.at)
            if part.act_as and not place.orders_entries:
                yield Breach(f"Pořadí vjezdů se {place.at} neurčuje.")
            if place.is_station and (part.track or getattr(part, "other_track", None)):
                yield Breach(f"Vjezdová kolej se {place.at} rozkazem neurčuje.")


@rule(
    [316, 330, 339, 347, 434],
    DISPATCHER,
    DANGER,
    why="Každý ze strojvedoucích musí znát svou kolej i kolej druhého vlaku, a nesmí to být táž.",
    instead="Určit oběma vlakům různé koleje, které v dopravně jsou.",
)
def order_gives_each_train_a_track(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.MeetingPart | o.EntryTrack):
            place = state.line.place(part.at)
            for track in (part.track, getattr(part, "other_track", None)):
                if track and track not in place.all_tracks:
                    yield Breach(f"Kolej {track} {place.at} není.")
    shared = {part.occupied_track for part in order.parts if isinstance(part, o.OccupiedTrack)}
    for part in _meetings(order):
        place = state.line.place(part.at)
        if place.is_station:
            continue
        if not ((part.track and part.other_track) or isinstance(part, o.CatchingPart)):
            yield Breach(f"Rozkaz neurčuje koleje obou vlaků {place.at}.")
        elif part.track and part.track == part.other_track and part.at not in shared:
            yield Breach(f"Rozkaz posílá oba vlaky {place.at} na kolej {part.track}.")


@rule(
    [316, 315, 330, 393],
    DISPATCHER,
    DANGER,
    why="Dva rozkazy o jednom setkání jsou dvě poloviny téhož plánu. Liší-li se, jedná každý "
    "podle jiného.",
    instead="Druhému strojvedoucímu nadiktovat totéž místo, tytéž koleje a opačné pořadí.",
)
def both_orders_agree(state: State, order: a.Order) -> Breaches:
    for part in _meetings(order):
        if (part.other, order.train) not in state.untold:
            continue
        theirs, place = state.driver(part.other), state.line.position(part.at)
        meeting = theirs.meeting_with(order.train)
        told = (theirs.ordered_track(order.train, place), theirs.ordered_track(part.other, place))
        if meeting is None or (meeting in state.timetable(part.other).meetings and not any(told)):
            continue
        if meeting.place != place:
            yield Breach(f"Vlak {part.other} má setkání určeno {state.place(meeting.place).at}.")
        elif all(told) and part.track and told != (part.track, part.other_track):
            yield Breach(f"Vlak {part.other} má v rozkazu jiné koleje.")
        if (
            state.place(place).orders_entries
            and part.act_as
            and (part.act_as == "second") == (place in theirs.second_at)
        ):
            yield Breach(f"Vlak {part.other} má určeno stejné pořadí vjezdu.")


def _meetings(order: a.Order) -> list[o.MeetingPart]:
    return [
        part
        for part in order.parts
        if isinstance(part, o.MeetingPart) and not getattr(part, "cancelled", False)
    ]
