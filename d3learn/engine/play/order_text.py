"""The words of an order, as it is dictated and as it stands on the form."""

from collections.abc import Iterator

from d3learn.engine import orders as o
from d3learn.engine.actions import AllowPmd, Order, What
from d3learn.engine.calls import say
from d3learn.engine.calls.numbers import ORDER_WORDS, TRACK_WORDS
from d3learn.engine.state import Condition, State


def written(state: State, order: Order | AllowPmd) -> list[tuple[int, str]]:
    """Each sentence with the number of its part of the form, in the form's order."""
    if isinstance(order, AllowPmd):
        origin = state.place(state.train(order.train).at).name
        track = [o.EntryTrack(track=order.track, at=order.to)] if order.track else []
        return [
            (
                7,
                say(
                    "pmd",
                    state.line,
                    origin=origin,
                    destination=order.to,
                    time=state.now,
                    until=order.until,
                ),
            ),
            *(sentence for part in track for sentence in _sentences(state, order.train, part)),
        ]
    return sorted(
        (s for part in order.parts for s in _sentences(state, order.train, part)),
        key=lambda s: s[0],
    )


def _movement(state: State, number: int) -> int | str:
    return "PMD" if state.has(number) and state.timetable(number).spec.pmd else number


def _sentences(state: State, number: int, part: o.Part) -> Iterator[tuple[int, str]]:
    line = state.line
    match part:
        case o.MeetingPart():
            yield from _meeting(state, number, part)
        case o.ExtraTrain(extra_train=other) | o.CancelledTrain(cancelled_train=other):
            timetable = state.timetable(other if state.has(other) else number)
            first, last = state.place(timetable.start).name, state.place(timetable.end).name
            yield 1, say(next(iter(part.to_mapping())), line, train=other, first=first, last=last)
        case o.EntryTrack() if part.of not in (None, number):
            yield (
                2,
                say(
                    "other_entry_track",
                    line,
                    train=_movement(state, part.of or 0),
                    at=part.at,
                    track=part.track,
                ),
            )
        case o.EntryTrack():
            yield (
                2 if part.act_as else 10,
                say("entry_track", line, place=part.at, track=part.track, act_as=part.act_as),
            )
        case o.NoStopAtBoard():
            yield 5, say("no_stop_at_board", line, place=part.no_stop_at_board)
        case o.ReportAt(report_at=places) | o.NoReportAt(no_report_at=places):
            yield 6, say(next(iter(part.to_mapping())), line, places=places)
        case o.Caution():
            section = line.section_at(part.caution_km) or 0
            near, far = line.places[section : section + 2][:: state.train(number).direction]
            yield 8, say("caution", line, km=part.caution_km, first=near.name, last=far.name)
        case o.OnSight():
            yield (
                9,
                say(
                    "on_sight", line, destination=part.on_sight, train=_movement(state, part.behind)
                ),
            )
        case _:
            yield 11, _other_order(state, part)


def _meeting(state: State, number: int, part: o.MeetingPart) -> Iterator[tuple[int, str]]:
    line, me, other = state.line, _movement(state, number), _movement(state, part.other)
    whole = bool(part.track and part.other_track) and not isinstance(part, o.CatchingPart)
    tracks = (
        {"track": part.track, "other_track": part.other_track, "act_as": part.act_as}
        if whole
        else {}
    )
    if isinstance(part, o.CatchingPart):
        wordings = (
            ("catch_up", "no_catch_up")
            if isinstance(part, o.CatchUp)
            else ("caught_up", "not_caught_up")
        )
        yield 11, say(wordings[part.cancelled], line, at=part.at, train=other)
    elif isinstance(part, o.Cross):
        yield 3, say("cross", line, train=other, at=part.at, **tracks)
    else:
        fast, slow = (me, other) if isinstance(part, o.Overtake) else (other, me)
        yield (
            4,
            say(
                "overtake",
                line,
                train=fast,
                overtaken=slow,
                at=part.at,
                other_train=other if whole else None,
                **tracks,
            ),
        )
    if whole:
        return
    if part.track:
        yield 2, say("entry_track", line, place=part.at, track=part.track, act_as=part.act_as)
    elif part.act_as:
        yield 2, f"Jednejte jako vlak {ORDER_WORDS[part.act_as]}!"
    if part.other_track:
        yield 2, say("other_entry_track", line, train=other, at=part.at, track=part.other_track)


def _other_order(state: State, part: o.Part) -> str:
    """Where the regulation gives no wording, the words are ours."""
    line = state.line
    match part:
        case o.MayPass():
            return say("may_pass", line, at=part.may_pass)
        case o.OccupiedTrack():
            return say("occupied_track", line, at=part.occupied_track)
        case o.VehiclesOn():
            return (
                f"V dopravně {part.at} je kolej číslo {TRACK_WORDS[part.vehicles_on]} "
                "obsazena vozidly."
            )
        case o.StopBeforeSwitch(stop_before_switch=name):
            reasons = (
                text
                for what, text in _REASONS.items()
                if Condition(what, line.position(name)) in state.known
            )
            return " ".join(
                [
                    *(f"V dopravně {name} {text}." for text in reasons),
                    f"V dopravně {name} zastavte před výhybkou a ověřte její polohu a zajištění.",
                ]
            )
        case o.ShuntWithin():
            return f"Posun v dopravně {part.shunt_within} je dovolen jen po lichoběžníkové tabulky."
        case o.Closure():
            return f"V úseku {' – '.join(part.closure)} je výluka traťové koleje."
    return f"Výluka v úseku {' – '.join(vars(part)['closure_ended'])} skončila."


_REASONS = {
    What.SWITCH_SIGNAL_DARK: "nesvítí návěst Jízda zajištěna",
    What.SWITCH_DAMAGED: "byla rozříznuta výhybka",
    What.KEY_LOST: "chybí ztracený hlavní klíč",
    What.KEY_FORGOTTEN: "zůstal zapomenutý hlavní klíč",
    What.MAIN_KEYS_OVERDUE: "nebylo ohlášeno uzamčení výhybek",
    What.SPARE_KEYS_OUT: "nebyly vráceny vydané náhradní klíče",
}
