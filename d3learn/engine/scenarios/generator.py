"""Endless scenarios for any line. Each is played through by the bots before it is handed out."""

from collections.abc import Iterable
from random import Random
from typing import Any

from d3learn.engine.clock import clock_text
from d3learn.engine.line import Line
from d3learn.engine.rules import RULES, Role
from d3learn.engine.rules.rule_set import rules_named
from d3learn.engine.scenarios.scenario import Level, Scenario, ScenarioFile
from d3learn.engine.scenarios.sketch import Sketch, Twist
from d3learn.engine.scenarios.solving import check_solvable
from d3learn.engine.scenarios.twists import TWISTS
from d3learn.engine.situation import adjacent_stations
from d3learn.engine.timetable import DWELL
from d3learn.refusal import Refusal

_ATTEMPTS = 60  # for the aim, and as many again without it
_SLACK = 30  # minutes on top of what the bots needed

# What even the plainest run puts to the test.
_ALWAYS = {
    Role.DISPATCHER: ("section_is_free", "consent_to_next_reporting_place", "prescribed_wording"),
    Role.DRIVER: ("consent_before_departure", "report_on_arrival", "prescribed_wording"),
    Role.STATION: ("consent_before_departure", "request_in_time", "prescribed_wording"),
}


def seats_on(line: Line) -> list[Role]:
    return [seat for seat in Role if seat is not Role.STATION or adjacent_stations(line)]


def articles_at_stake(seat: Role) -> set[int]:
    """Every article that a scenario generated for this seat may name."""
    return {RULES[rule].articles[0] for rule in rules_at_stake(seat)}


def rules_at_stake(seat: Role) -> set[str]:
    return {*_ALWAYS[seat], *(rule for twist in TWISTS for rule in twist.rules.get(seat, ()))}


def generate(line: Line, seat: Role, seed: int, aims: Iterable[str] = ()) -> Scenario:
    """`aims` are rule ids. One that this line or seat gives no occasion for is passed over."""
    if seat not in seats_on(line):
        raise Refusal("Tato trať nemá přilehlou stanici.", "seat")
    aimed = {rule.id for rule in rules_named(aims)}
    chance = Random(f"{line.id} {seat} {seed}")
    fitting = [twist for twist in TWISTS if seat in twist.rules]
    wanted = [twist for twist in fitting if aimed.intersection(twist.rules[seat])]
    for attempt in range(2 * _ATTEMPTS):
        lead = chance.choice(wanted if wanted and attempt < _ATTEMPTS else fitting)
        others = chance.sample([twist for twist in fitting if twist != lead], chance.randint(0, 2))
        try:
            return _scenario(
                _sketch(line, seat, chance, chance.random() < 0.75), seed, [lead, *others]
            )
        except (IndexError, Refusal):
            continue
    return _scenario(_sketch(line, seat, chance, crossing=False), seed, [])


def _sketch(line: Line, seat: Role, chance: Random, crossing: bool) -> Sketch:
    last = len(line.places) - 1
    origin = (
        chance.choice(adjacent_stations(line)) if seat is Role.STATION else chance.randint(0, last)
    )
    direction = 1 if origin == 0 else -1 if origin == last else chance.choice([1, -1])
    length = 1 if seat is Role.STATION else chance.randint(2, 3)
    route = [
        p for p in range(origin, origin + direction * (length + 1), direction) if 0 <= p <= last
    ]
    number = (
        chance.randrange(10, 80) * 1000 + chance.randrange(1, 9) * 100 + chance.randrange(2, 20) * 2
    )
    leaving = chance.randrange(5 * 60, 11 * 60)
    name = line.places[origin].name
    sketch = Sketch(
        line,
        seat,
        chance,
        route,
        {"number": number + (direction > 0), "at": name, "times": {name: leaving}},
    )
    places = [p for p in route[:-1] if line.places[p].allows_meeting]
    if crossing and places:
        meeting = chance.choice(places)
        start = min(last, max(0, meeting + direction * chance.randint(1, 2)))
        arrives = leaving + _minutes(line, origin, meeting) + chance.randint(-2, 5)
        sketch.opposing = {
            "number": number + (direction < 0),
            "at": line.places[start].name,
            "times": {line.places[start].name: arrives - _minutes(line, start, meeting)},
            "meets": {line.places[meeting].name: [sketch.hero["number"]]},
        }
    return sketch


def _minutes(line: Line, one: int, other: int) -> int:
    return sum(line.running_minutes(s) + DWELL for s in range(min(one, other), max(one, other)))


def _scenario(sketch: Sketch, seed: int, twists: list[Twist]) -> Scenario:
    line, seat, number = sketch.line, sketch.seat, sketch.hero["number"]
    notes = [twist.add(sketch) for twist in twists]
    rules = dict.fromkeys((*(r for twist in twists for r in twist.rules[seat]), *_ALWAYS[seat]))
    trains = [sketch.hero, *filter(None, [sketch.opposing]), *sketch.more]
    goal = line.places[sketch.route[-1]]
    stretch = f"{sketch.origin.from_} {goal.to}"
    task = {
        Role.DISPATCHER: f"Řídíte trať. Doveďte vlak {number} {stretch}.",
        Role.DRIVER: f"Vedete vlak {number} {stretch}.",
        Role.STATION: f"Sloužíte {sketch.origin.at}. Vypravte vlak {number} {goal.to}.",
    }[seat]
    start = min(min(train["times"].values()) for train in trains) - 3
    fields: dict[str, Any] = {
        "id": f"generated-{seed % 10**12}",
        "title": f"Vlak {number} {stretch}"[:120],
        "briefing": " ".join(filter(None, [task, *notes])),
        "edition": line.edition,
        "articles": sorted({RULES[rule].articles[0] for rule in rules}),
        "rules": list(rules),
        "level": list(Level)[max(0, len(twists) - 1)],
        "line": line.id,
        "seat": seat,
        "train": number if seat is Role.DRIVER else None,
        "station": sketch.origin.name if seat is Role.STATION else None,
        "start": start,
        "trains": trains,
        "goal": {number: goal.name},
        "events": [_with_clock(event) for event in sketch.events],
        "slips": list(dict.fromkeys(sketch.slips)),
        "logbook": sketch.logbook,
    }
    solved = check_solvable(Scenario.on(line, ScenarioFile.model_validate(fields)))
    if twists and solved.slips == solved.scenario.slips and solved.slips:
        raise IndexError  # the bots found no occasion to err
    return Scenario.on(
        line, ScenarioFile.model_validate(fields | {"until": solved.state.now + _SLACK})
    )


def _with_clock(event: dict[str, Any]) -> dict[str, Any]:
    return event | {"time": clock_text(event["time"])} if "time" in event else event
