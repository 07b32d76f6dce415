"""Practice cards of yes or no: a situation is played out, and the rules give the key."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import combinations, product
from random import Random

from d3learn.czech import listing
from d3learn.engine import actions as a
from d3learn.engine.line import Line
from d3learn.engine.opening import opening
from d3learn.engine.play.pictures import known_marks
from d3learn.engine.play.seats import DISPATCHER, Person
from d3learn.engine.rules import RULES, Role
from d3learn.engine.shipped_lines import shipped_line
from d3learn.engine.state import State
from d3learn.engine.timetable import TrainSpec
from d3learn.engine.working import apply
from d3learn.questions.question import Exhibit, Kind, Option, Question, ShownTrain
from d3learn.questions.renumbering import renumbered
from d3learn.questions.situations import DECISIONS
from d3learn.questions.situations.parts import Decision, Point, Setup, Stage
from d3learn.questions.situations.playing import lawfully_after
from d3learn.refusal import Refusal
from d3learn.rulebook.citing import from_rules

POINTS = {point.id: point for d in DECISIONS for point in (*d.points, *d.grounds)}
CODE_PREFIX = "situace-"

_LINES = ("lipnov", "brezova", "hradistany")
_CAPTIONS = {
    Role.DISPATCHER: "Vlaky podle hlášení; vlak se svolením je zakreslen v oddílu",
    Role.DRIVER: "Vlaky, které vidíte",
}
_NOTHING_ELSE = "Vlaky se hlásí v každé dopravně. Nic jiného, než je uvedeno, se na trati neděje."


def generated_question(seed: int, point_id: str | None = None) -> Question:
    """The same for the same seed. It turns on the given point, or on one that the seed picks."""
    chance = Random(seed)
    point = POINTS[point_id or chance.choice(list(POINTS))]
    decision = decision_of(point)
    kept = chance.random() < 0.5
    for stage, points in _candidates(decision, point, chance):
        stages = (stage, replace(stage, spare_number=stage.spare_number + 2))
        setups = [
            setup
            for each, on in zip(points, stages, strict=True)
            if (setup := each.stage(on, kept or each is not point))
        ]
        if len(setups) == len(points) and (asked := _asked(decision, stage, point, points, setups)):
            return renumbered(asked, from_rules())
    raise Refusal("Na fiktivních tratích nelze tuto situaci sestavit.")


def decision_of(point: Point) -> Decision:
    return next(d for d in DECISIONS if point in (*d.points, *d.grounds))


@cache
def _line(line_id: str) -> Line:
    return shipped_line(line_id)


def _candidates(
    decision: Decision, point: Point, chance: Random
) -> Iterator[tuple[Stage, list[Point]]]:
    """Every place and direction, with every second point that could lend a wrong reason."""
    if decision.grounds:
        pairs = list(product(decision.points, decision.grounds))
    else:
        pairs = list(combinations(decision.points, 2))
    pairs = [(p, q) for p, q in pairs if p.id not in q.clashes and q.id not in p.clashes]
    choices = [
        (line, position, direction, list(pair))
        for line in map(_line, _LINES)
        for position in range(1, len(line.places) - 1)
        for direction in (1, -1)
        for pair in pairs
        if point in pair
    ]
    chance.shuffle(choices)
    first = 2 * chance.randrange(8700, 8990)
    for line, position, direction, points in choices:
        train = first + (direction > 0)
        yield Stage(line, position, direction, train, first + 2, chance), points


def _asked(
    decision: Decision, stage: Stage, point: Point, points: list[Point], setups: list[Setup]
) -> Question | None:
    """None where the points clash, or where the answer would turn on anything but `point`."""
    try:
        state, someone_erred = _played(stage, setups)
    except Refusal:
        return None
    *leading, deed = decision.steps(stage)
    for step in leading:
        state = apply(state, step)[0]
    broken = {finding.rule.id for finding in apply(state, deed)[1]}
    (decoy,) = (each for each in points if each is not point)
    if state.accidents or decoy.rules[0] in broken or not broken <= set(point.rules):
        return None
    # Only a driver is ever asked to catch a consent that should not have been given.
    if someone_erred and not (broken and decision.seat is Role.DRIVER):
        return None
    stories = (setup.story for setup in setups)
    return Question(
        id=CODE_PREFIX + point.id,
        kind=Kind.SINGLE,
        text="\n\n".join((decision.opening(stage), *stories, decision.question(stage))),
        articles=point.articles,
        situation=True,
        exhibit=_exhibit(state, decision.seat, stage),
        options=_options(point, decoy, bool(broken), stage.chance),
        explanation=f"{point.lesson} {RULES[point.rules[0]].why}",
    )


def _played(stage: Stage, setups: list[Setup]) -> tuple[State, bool]:
    """The state after the setups, and whether one of their steps broke a rule."""
    timetable = [entry for setup in setups for entry in setup.timetable.items()]
    trains = [TrainSpec(number=stage.train, at=stage.here.name).model_copy(update=dict(timetable))]
    trains += [train for setup in setups for train in setup.trains]
    state, erred = opening(stage.line, trains, strict=True), False
    places = [(t.at, t.track) if t.section is None else (t.section, None) for t in state.trains]
    if len(dict(timetable)) < len(timetable) or len(set(places)) < len(places):
        raise Refusal("Obě okolnosti nemohou nastat zároveň.")
    for step in (step for setup in setups for step in setup.steps):
        if after := lawfully_after(state, [step]):
            state = after
        elif isinstance(step, a.Grant) and step.train == stage.train:
            state, erred = apply(state, step)[0], True
        else:
            raise Refusal("Takto by situace podle předpisu nevznikla.")
    return state, erred


def _exhibit(state: State, seat: Role, stage: Stage) -> Exhibit:
    person = DISPATCHER if seat is Role.DISPATCHER else Person(seat, stage.train)
    return Exhibit(
        kind="track",
        caption=_CAPTIONS[seat],
        line=stage.line.id,
        notes=(_NOTHING_ELSE,),
        trains=tuple(
            ShownTrain(number=int(mark.number), at=mark.at, track=mark.track, running=mark.running)
            for mark in known_marks(state, person)
        ),
    )


def _options(point: Point, decoy: Point, forbidden: bool, chance: Random) -> tuple[Option, ...]:
    """Two of yes and two of no, so that the lone answer gives nothing away."""
    untrue = "Tak tomu v této situaci není."
    fact = decoy.permits.removeprefix("Ano, ").removesuffix(".")
    options = [
        Option(text=point.permits, correct=not forbidden, why=untrue if forbidden else ""),
        Option(text=point.forbids, correct=forbidden, why="" if forbidden else untrue),
        Option(text=point.myth, why="Takové pravidlo předpis nemá."),
        Option(text=decoy.forbids, why=f"Naopak, {fact} (čl.\u00a0{listing(decoy.articles)})."),
    ]
    chance.shuffle(options)
    return tuple(options)
