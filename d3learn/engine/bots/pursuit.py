"""From what someone wants to do, to the lawful step that leads there."""

from typing import NamedTuple

from d3learn.engine import orders as o
from d3learn.engine.actions import Action, Order, ReportLeft
from d3learn.engine.rules import Finding
from d3learn.engine.state import State
from d3learn.engine.working import apply
from d3learn.refusal import Refusal

_MAX_DETOURS = 6
# Once a time limit has run out, waiting only makes it worse.
_PAST_MENDING = ("shunting_ends_in_time", "pmd_ends_in_time")


class Intent(NamedTuple):
    wish: Action
    step: Action | None  # what can be done now: the wish itself, something due first, or nothing
    reason: Finding | None = None  # what the wish would break


def pursue(state: State, wish: Action, detours: int = _MAX_DETOURS) -> Intent:
    try:
        findings = [f for f in apply(state, wish)[1] if f.rule.id not in _PAST_MENDING]
    except Refusal:
        return Intent(wish, None)
    if not findings:
        return Intent(wish, wish)
    # Orders come before the calls that announce a run, since an order may have to wait.
    findings.sort(key=lambda f: (f.cure is not None, not isinstance(f.cure, ReportLeft | Order)))
    first = findings[0]
    if first.cure is None or not detours:
        return Intent(wish, None, first)
    cure = one_order(first.cure, findings) if isinstance(first.cure, Order) else first.cure
    detour = pursue(state, cure, detours - 1)
    return Intent(wish, detour.step, detour.reason or first)


def one_order(order: Order, findings: list[Finding]) -> Order:
    """Everything that this driver must be told goes on one form."""
    parts: dict[object, o.Part] = {}
    for cure in (finding.cure for finding in findings):
        if isinstance(cure, Order) and cure.train == order.train:
            for part in cure.parts:
                sets_track = isinstance(part, o.MeetingPart | o.EntryTrack)
                parts.setdefault(vars(part)["at"] if sets_track else part, part)
    return Order(train=order.train, parts=tuple(parts.values()))
