"""Whether a drill was passed, and why."""

from collections import Counter
from enum import StrEnum
from typing import NamedTuple

from d3learn.czech import plural
from d3learn.engine import actions as a
from d3learn.engine.play.drill import Drill, Entry, Stage
from d3learn.engine.play.logs import omissions, unwritten
from d3learn.engine.play.seats import DISPATCHER, actor_of
from d3learn.engine.play.speech import prescribed_call
from d3learn.engine.rules import Finding, Severity
from d3learn.engine.situation import is_cancelled, is_reported_in
from d3learn.engine.state import Motion, State

# What is still to be done after the last train has reported.
_LOOSE_ENDS = (a.RestoreSwitches, a.RelayArrival, a.ReportFault, a.EndDuty)


class Outcome(StrEnum):
    RUNNING = "running"
    PASSED = "passed"
    ACCIDENT = "accident"
    DANGEROUS = "dangerous"
    UNFINISHED = "unfinished"


class Verdict(NamedTuple):
    outcome: Outcome
    text: str
    findings: tuple[Finding, ...]  # the learner's own, never a bot's

    @property
    def passed(self) -> bool:
        return self.outcome is Outcome.PASSED


def verdict(drill: Drill) -> Verdict:
    findings = tuple(
        f for entry in drill.journal if entry.actor == drill.learner for f in entry.findings
    )
    if not drill.over:
        return Verdict(Outcome.RUNNING, "Cvičení ještě neskončilo.", findings)
    if drill.state.accidents:
        return Verdict(
            Outcome.ACCIDENT, f"Došlo k nehodě. {drill.state.accidents[0].text}", findings
        )
    if dangerous := [f for f in findings if f.rule.severity is Severity.DANGER]:
        return Verdict(Outcome.DANGEROUS, f"Nebezpečná chyba. {dangerous[0].text}", findings)
    findings += omissions(drill)
    if shortfall := _shortfall(drill) or _left_out(drill, findings) or _bad_paperwork(drill):
        return Verdict(Outcome.UNFINISHED, f"Úkol není splněn. {shortfall}", findings)
    if not findings:
        return Verdict(Outcome.PASSED, "Splněno bez chyby.", findings)
    count = plural(len(findings), "méně závažná chyba", "méně závažné chyby", "méně závažných chyb")
    return Verdict(Outcome.PASSED, f"Splněno. V rozboru najdete, co zlepšit: {count}.", findings)


def is_accomplished(drill: Drill) -> bool:
    return not _shortfall(drill)


def _shortfall(drill: Drill) -> str | None:
    state = drill.state
    for number, place in drill.scenario.goal.items():
        if is_cancelled(state, number):
            continue
        if not (is_reported_in(state, number, place) and state.train(number).has_reached(place)):
            return f"Vlak {number} neohlásil příjezd {state.place(place).to}."
        if work := _work_left(state, number, place):
            return f"Vlak {number} nevykonal svou práci: {work}."
    if untold := _left_untold(drill):
        return f"Strojvedoucí vlaku {untold} nedostal rozkaz o změně setkání."
    works = state.closed or any(condition.what is a.What.CLOSURE_DUE for condition in state.known)
    if works and drill.learner == DISPATCHER:
        return "Výluka neproběhla, nebo nebyla ukončena."
    if drill.due and isinstance(drill.due.step, _LOOSE_ENDS):
        return "Po příjezdu vlaku zbyla nesplněná povinnost."
    return "Poslední hovor zůstal bez odpovědi." if drill.prompt else None


def _left_untold(drill: Drill) -> int | None:
    """Both drivers get the order (article 315). The rule asks for it only with the second
    train's consent, which may come after the drill has ended."""
    state, learner = drill.state, drill.learner
    untold = {number for _, number in state.untold if state.train(number).motion is Motion.STANDING}
    owed = (order.train for order in drill.plan if actor_of(state, order, learner) == learner)
    return next((number for number in owed if number in untold), None)


def skips_the_point(drill: Drill, finding: Finding) -> bool:
    """A lesser fault fails where it skips the very step that the scenario puts to the test."""
    return finding.cure is not None and finding.rule.id in drill.scenario.rules


def _left_out(drill: Drill, findings: tuple[Finding, ...]) -> str | None:
    skipped = (finding for finding in findings if skips_the_point(drill, finding))
    return next((f"Chybí krok, který se tu nacvičuje. {f.text}" for f in skipped), None)


def _bad_paperwork(drill: Drill) -> str | None:
    """A slip is a lesser fault, but whoever gets most of it wrong has not done the job."""
    own = [entry for entry in drill.journal if entry.actor == drill.learner]
    broken = Counter(f.rule.id for entry in own for f in entry.findings)
    if 2 * broken["prescribed_wording"] > sum(map(_has_wording, own)):
        return "Většina hovorů neměla předepsané znění."
    missing = len(unwritten(drill))
    spoilt = missing + broken["calls_are_logged"] + broken["keys_are_logged"]
    if 2 * spoilt > missing + len(drill.written):
        return "Většina zápisů v zápisníku chybí nebo je chybná."
    return None


def _has_wording(entry: Entry) -> bool:
    if entry.stage is Stage.APPROVED:
        return True
    return prescribed_call(entry.before, entry.action, "Novák") is not None


def _work_left(state: State, number: int, goal: int) -> str | None:
    timetable, line = state.timetable(number), state.line
    passed = range(timetable.start, goal, timetable.direction)
    due = [name for name in timetable.spec.shunts if line.position(name) in passed]
    sections = range(min(timetable.start, goal), max(timetable.start, goal))
    if timetable.siding and line.section_at(timetable.siding.km) in sections:
        due.append(timetable.siding.name)
    return next((name for name in due if name not in state.train(number).worked), None)
