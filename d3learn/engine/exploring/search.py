"""The search itself: states in the order of the fewest steps that reach them."""

import gc
import heapq
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import NamedTuple

from d3learn.engine.actions import Action
from d3learn.engine.exploring.likeness import last_place, likeness
from d3learn.engine.exploring.moves import Move, Umpire
from d3learn.engine.exploring.offers import offers, offers_to
from d3learn.engine.exploring.rearranging import rearrangements
from d3learn.engine.exploring.traffic import Extra, Traffic
from d3learn.engine.opening import opening
from d3learn.engine.script import Script
from d3learn.engine.state import State, Train

MAX_STATES = 500_000
_UNREACHED = 10**9

Progress = Callable[[int], None]


class Trail(NamedTuple):
    """The way to a state, as its last actions and the way to the state before them."""

    before: "Trail | Script"
    actions: tuple[Action, ...]

    def script(self) -> Script:
        start = self.before if isinstance(self.before, Script) else self.before.script()
        return replace(start, steps=start.steps + self.actions)


class Visit(NamedTuple):
    traffic: Traffic
    state: State
    trail: Trail
    may_rearrange: bool


@dataclass(frozen=True)
class Outcome:
    states: int
    complete: bool  # no state is left unvisited
    accident: Script | None


@dataclass(frozen=True)
class Search:
    traffic: Sequence[Traffic]
    waived: Collection[str] = ()  # ids of the rules that may be broken
    shown: Collection[str] = ()  # those of them that an accident must break to count
    breach_cost: int = 0  # a step costs 1, and this much more if it breaks a waived rule
    alike: Callable[[State], Hashable] = likeness
    parted_go_first: bool = True

    def run(self, max_states: int = MAX_STATES, progress: Progress | None = None) -> Outcome:
        # Nothing here makes cycles, and looking for them in every kept state takes a quarter
        # of the time.
        gc.disable()
        try:
            found = self._first_accident(max_states, progress)
            if not (found.accident and self.parted_go_first):
                return found
            # Letting a parted train go first loses no accident, but may lengthen the way to it.
            shortest = replace(self, parted_go_first=False)._first_accident(max_states, progress)
            return shortest if shortest.accident else found
        finally:
            gc.enable()

    def _first_accident(self, max_states: int, progress: Progress | None) -> Outcome:
        states = 0
        for visit in self.visits():
            if states == max_states:
                return Outcome(states, False, None)
            states += 1
            if progress:
                progress(states)
            if visit.state.accidents and set(self.shown) <= broken_rules(visit.trail.script()):
                return Outcome(states, False, visit.trail.script())
        return Outcome(states, True, None)

    def visits(self) -> Iterator[Visit]:
        """Dijkstra's search, which does not go on from an accident."""
        queue: list[tuple[int, int, list[int], Visit]] = []
        # For each state, its least cost without the free order, and with it still in hand.
        costs: dict[Hashable, list[int]] = {}
        arrivals, umpire = count(), Umpire(self.waived)

        def reach(cost: int, visit: Visit) -> None:
            key = (visit.traffic, self.alike(visit.state))
            least = costs.setdefault(key, [_UNREACHED, _UNREACHED])
            if cost < least[True] and cost < least[visit.may_rearrange]:
                least[visit.may_rearrange] = cost
                heapq.heappush(queue, (cost, next(arrivals), least, visit))

        for traffic in self.traffic:
            for script in traffic.openings():
                free = Extra.MOVING in traffic.extra
                reach(len(script.steps), Visit(traffic, _end_of(script), Trail(script, ()), free))
        while queue:
            cost, _, least, visit = heapq.heappop(queue)
            if cost > min(least[True], least[visit.may_rearrange]):
                continue
            yield visit
            for move, free in () if visit.state.accidents else self._moves(visit, umpire):
                reach(
                    cost + len(move.actions) + self.breach_cost * move.breaches,
                    Visit(visit.traffic, move.state, Trail(visit.trail, move.actions), free),
                )

    def _moves(self, visit: Visit, umpire: Umpire) -> Iterable[tuple[Move, bool]]:
        state, extra, free = visit.state, visit.traffic.extra, visit.may_rearrange
        if self.parted_go_first and extra in Extra.REARRANGING:
            for train in state.trains:
                own = offers_to(state, train, extra) if _has_parted(state, train) else ()
                if moves := [(move, free) for move in umpire.lawful_moves(state, own)]:
                    return moves
        moves = [(move, free) for move in umpire.lawful_moves(state, offers(state, extra))]
        orders = rearrangements(state, extra) if free else ()
        return moves + [(move, False) for move in umpire.lawful_moves(state, orders)]


def broken_rules(script: Script) -> set[str]:
    return {finding.rule.id for step in script.replay() for finding in step.findings}


def _has_parted(state: State, train: Train) -> bool:
    """Every other train is behind it and heading away, so their steps and its own commute."""
    last = last_place(train, state.sheet(train.number))
    return not state.untold and all(
        other.direction != train.direction
        and (last - last_place(other, sheet)) * train.direction > 0
        for other, sheet in state.others(train.number)
    )


def _end_of(script: Script) -> State:
    states = [step.state for step in script.replay()]
    return states[-1] if states else opening(script.line, script.trains, strict=script.strict)
