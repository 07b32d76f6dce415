"""An accident retold step by step, with what is said, what is broken and where the trains are."""

from typing import NamedTuple

from d3learn.czech import listing
from d3learn.engine import actions as a
from d3learn.engine.drawing import track_diagram
from d3learn.engine.opening import opening
from d3learn.engine.play.labels import label
from d3learn.engine.play.pictures import accident_mark, true_marks
from d3learn.engine.play.seats import DISPATCHER, actor_of, surname, title
from d3learn.engine.play.speech import order_words, prescribed_call
from d3learn.engine.rules import Finding
from d3learn.engine.script import Script, Step
from d3learn.engine.state import Accident, State, Train


class Frame(NamedTuple):
    what: str
    diagram: str  # as the line is afterwards
    who: str = ""
    words: str = ""
    findings: tuple[Finding, ...] = ()
    accidents: tuple[Accident, ...] = ()


def frames(script: Script) -> list[Frame]:
    """The opening, and then one for each step."""
    start = opening(script.line, script.trains, script.start, script.strict)
    steps = list(script.replay())
    introduction = " ".join(_introduced(start, train) for train in start.trains)
    befores = [start, *(step.state for step in steps)]
    return [Frame(introduction, _drawn(start)), *map(_frame, befores, steps)]


def _introduced(state: State, train: Train) -> str:
    timetable = state.timetable(train.number)
    here, end = state.place(train.at), state.place(timetable.end)
    sentences = [f"Vlak {train.number} stojí {here.at} a má jet {end.to}."]
    for other, position, _ in sorted(timetable.meetings):
        order = " jako vlak druhý" if position in timetable.second_at else ""
        sentences.append(f"Podle TJŘ křižuje{order} {state.place(position).at} s vlakem {other}.")
    if passed := [state.place(p).at for p in timetable.route if p in timetable.passes]:
        sentences.append(f"Podle TJŘ projíždí {listing(passed)}.")
    return " ".join(sentences)


def _frame(before: State, step: Step) -> Frame:
    action, who, words = step.action, "", ""
    if actor := actor_of(before, action, DISPATCHER):
        who = title(before, actor)
        call = prescribed_call(before, action, surname(before, actor, seed=0))
        words = call.text if call else ""
    if isinstance(action, a.Order):
        words = order_words(before, action)
    what = label(before, action).removesuffix(".") + "."
    return Frame(what, _drawn(step.state), who, words, step.findings, step.accidents)


def _drawn(state: State) -> str:
    accident = accident_mark(state.line, state.accidents[0]) if state.accidents else None
    return track_diagram(state.line, true_marks(state), accident=accident, crop=True)
