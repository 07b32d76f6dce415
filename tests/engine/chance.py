"""Events, orders and steps picked by chance, with no regard to truth or to the rules."""

from random import Random

from d3learn.engine import actions as a
from d3learn.engine.actions import What
from d3learn.engine.orders import read_part
from d3learn.engine.play.options import options
from d3learn.engine.play.order_form import FIELD_KINDS, ORDER_FORM
from d3learn.engine.play.seats import DISPATCHER, Person
from d3learn.engine.rules import Role
from d3learn.engine.situation import adjacent_stations
from d3learn.engine.state import State

PERILS = (What.CROSSING_FAULT, What.SWITCH_DAMAGED, What.VEHICLES_LEFT)
FORM_LINES = [line for part in ORDER_FORM for line in part.lines]


def _blanks(state: State, chance: Random, number: int) -> dict[str, object]:
    """Mostly about the places near the train, where it matters."""
    line, train = state.line, state.train(number)
    near = train.at + train.direction * chance.choice([-1, 0, 1, 1, 1, 1, 2])
    position = min(max(near, 0), len(line.places) - 1)
    place, section = line.places[position], min(position, len(line.places) - 2)
    ahead = [c for c in line.crossings if line.section_at(c.km) == train.section_ahead]
    return {
        "train": chance.choice(state.trains).number,
        "place": place.name,
        "places": [place.name],
        "act_as": chance.choice(["first", "second"]) if place.orders_entries else None,
        "km": chance.choice(ahead or line.crossings).km,
        "between": [p.name for p in line.places[section : section + 2]],
        "tracks": place.all_tracks,
    }


def any_event(state: State, chance: Random, near: int) -> a.Event:
    blanks = _blanks(state, chance, near)
    return a.Event(
        what=chance.choice([*What, *3 * (*PERILS, What.PHONE_UP)]),
        at=blanks["place"],
        km=blanks["km"],
        track=chance.choice(blanks["tracks"]),
        between=blanks["between"],
        train=blanks["train"],
        minutes=chance.randint(1, 9),
        unseen=chance.random() < 0.15,
    )


def any_order(state: State, chance: Random) -> a.Order:
    number, parts = chance.choice(state.trains).number, []
    blanks = _blanks(state, chance, number)
    for line in chance.sample(FORM_LINES, chance.choice([1, 1, 1, 2])):
        fields = {
            field: blanks.get(FIELD_KINDS[field], chance.choice(blanks["tracks"]))
            for field in line.fields
        }
        parts.append(read_part(fields | ({"cancelled": True} if line.cancels else {})))
    return a.Order(train=number, parts=tuple(parts))


def any_step(state: State, chance: Random) -> a.Action:
    """From the menu of any seat."""
    number = chance.choice(state.trains).number
    seats = [DISPATCHER, Person(Role.DRIVER, number)] * 2
    seats += [Person(Role.DRIVER, chance.choice(state.trains).number)]
    seats += [Person(Role.STATION, station) for station in adjacent_stations(state.line)]
    seat = chance.choice(seats)
    return chance.choice([*options(state, seat, number), *options(state, seat, None), a.Wait()])
