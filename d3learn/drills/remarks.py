"""What there is to say about one step: its faults, and the learner's words against the wording."""

from typing import NamedTuple

from d3learn.drills.grading import Fault, faults_in
from d3learn.engine.calls import compare_call, compose
from d3learn.engine.calls.comparing import Comparison
from d3learn.engine.play import Drill
from d3learn.engine.play.drill import Entry, Stage
from d3learn.engine.play.speech import prescribed_call


class Remarks(NamedTuple):
    faults: list[Fault]
    wording: Comparison | None  # only where the words were wrong, or earned a hint

    def __bool__(self) -> bool:
        return bool(self.faults or self.wording)


def remarks_on(drill: Drill, entry: Entry) -> Remarks:
    return Remarks(faults_in(entry.findings), _wording(drill, entry))


def _wording(drill: Drill, entry: Entry) -> Comparison | None:
    if entry.words is None or entry.stage is Stage.LOGGED:
        return None
    line, surname = drill.scenario.line, drill.surname(drill.learner)
    call = (
        compose("read_back_right", line)
        if entry.stage is Stage.APPROVED
        else prescribed_call(entry.before, entry.action, surname, entry.stage is Stage.CONFIRMED)
    )
    compared = compare_call(call.text, entry.words, line) if call else None
    return compared if compared and (compared.hints or not compared.right) else None
