"""The lawful moves from a state, as the engine's own `apply` judges them."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.rules import ALL_RULES, Finding, RuleSet
from d3learn.engine.state import State
from d3learn.engine.working import apply
from d3learn.refusal import Refusal

# The calls, checks and orders that a step needs are made straight before it.
BRIEFINGS = (a.Order, a.ReportLeft)
_FORMALITIES = (
    a.Request,
    a.Announce,
    a.WarnKeepers,
    a.RelayArrival,
    a.NotifyStation,
    a.CheckCrossing,
)
_PREPARATIONS = BRIEFINGS + _FORMALITIES
_MOST_ATTEMPTS = 8  # orders that undo each other would go on for ever


class Move(NamedTuple):
    actions: tuple[a.Action, ...]
    state: State  # after them
    breaches: int  # how many of the actions break a waived rule


class Umpire(RuleSet):
    """All the rules, of which the waived ones may be broken."""

    def __init__(self, waived: Collection[str]) -> None:
        super().__init__(ALL_RULES)
        self._waived = frozenset(waived)

    def findings(self, state: State, deed: object) -> tuple[Finding, ...]:
        """Up to the first that no other step could cure: it settles the matter."""
        found = []
        for finding in self.each_finding(state, deed):
            if finding.rule.id == "consent_answers_request" and isinstance(deed, a.Grant):
                finding = finding._replace(cure=a.Request(train=deed.train))
            found.append(finding)
            if not (finding.cure or finding.rule.id in self._waived):
                break
        return tuple(found)

    def lawful_moves(self, state: State, offered: Iterable[a.Action]) -> Iterator[Move]:
        """A forbidden action is dropped, and whatever its rules ask for first is tried instead."""
        start, waiting = Move((), state, 0), list(offered)
        for action in waiting:
            move, due = self._attempt(start, action)
            if move := move or self._prepared(start, action, due):
                yield move
            for cure in due:
                if not isinstance(cure, _PREPARATIONS) and cure not in waiting:
                    waiting.append(cure)

    def _attempt(self, so_far: Move, action: a.Action) -> tuple[Move | None, list[a.Action]]:
        """The longer move, or else the steps that were due first. Neither, if none would help."""
        try:
            after, findings = apply(so_far.state, action, self)
        except Refusal:
            return None, []
        due = [finding.cure for finding in findings if finding.rule.id not in self._waived]
        if not due:
            return Move((*so_far.actions, action), after, so_far.breaches + bool(findings)), []
        cures = [cure for cure in due if cure]
        return None, cures if len(cures) == len(due) else []

    def _prepared(self, so_far: Move, action: a.Action, due: list[a.Action]) -> Move | None:
        """One order at a time, because it may settle what another would have."""
        for _ in range(_MOST_ATTEMPTS):
            if not due or not all(isinstance(cure, _PREPARATIONS) for cure in due):
                return None
            briefings = [cure for cure in due if isinstance(cure, BRIEFINGS)]
            for cure in briefings[:1] or dict.fromkeys(due):
                move, first = self._attempt(so_far, cure)
                if all(isinstance(step, _FORMALITIES) for step in first):
                    move = move or self._prepared(so_far, cure, first)
                if not move:
                    return None
                so_far = move
            move, due = self._attempt(so_far, action)
            if move:
                return move
        return None
