"""Send many letters at the mail server's pace: what it defers is offered again after a pause."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from time import sleep

from d3learn.mailing.sending import Busy, Deferred, Letter, Undeliverable, Unreachable, mail_server
from d3learn.refusal import Problem, Refusal
from d3learn.settings import Settings

# Seconds between rounds in which no letter left. After the last, the rest is for a later run.
PAUSES = (1, 2, 4, 8, 15, 30, 60)
# So many deferrals in a row are about us, not about the recipients.
_DEFERRALS_IN_A_ROW = 10

# Claims a letter, and gives None if it is no longer wanted. It sees the refusal, if one comes.
Errand = Callable[[], AbstractContextManager[Letter | None]]


@dataclass
class Outcome:
    sent: int = 0
    problems: list[Problem] = field(default_factory=list)
    # The server itself turned us down, so trying again is of no use until a setting changes.
    fault: Refusal | None = None


def post(settings: Settings, errands: Iterable[Errand]) -> Outcome:
    """Hold no transaction meanwhile. A server that cannot be reached at all is not waited for."""
    run, pauses = _Run(iter(errands)), iter(PAUSES)
    while True:
        sent_before = run.outcome.sent
        try:
            run.round(settings)
            return run.outcome
        except Deferred as deferral:
            if run.outcome.sent > sent_before:
                pauses = iter(PAUSES)
            pause = next(pauses, None)
            if pause is None or (isinstance(deferral, Unreachable) and not run.connected):
                run.outcome.problems += deferral.problems
                return run.outcome
            sleep(pause)
        except Refusal as refusal:
            run.outcome.problems += refusal.problems
            run.outcome.fault = refusal
            return run.outcome


class _Run:
    def __init__(self, untried: Iterator[Errand]) -> None:
        self.outcome, self.connected = Outcome(), False
        self._untried = untried
        self._deferred: deque[Errand] = deque()

    def round(self, settings: Settings) -> None:
        """On one connection. Raises Deferred if any letter is left."""
        deferral, in_a_row = None, 0
        with mail_server(settings) as send:
            self.connected = True
            for errand in self._turns(len(self._deferred)):
                try:
                    with errand() as letter:
                        if letter:
                            send(letter)
                            self.outcome.sent, in_a_row = self.outcome.sent + 1, 0
                except Undeliverable as refusal:
                    self.outcome.problems += refusal.problems
                except Deferred as refusal:
                    self._deferred.append(errand)
                    deferral, in_a_row = refusal, in_a_row + 1
                    if isinstance(refusal, Busy) or in_a_row == _DEFERRALS_IN_A_ROW:
                        raise
        if deferral:
            raise deferral

    def _turns(self, again: int) -> Iterator[Errand]:
        """The untried go first, so that a full mailbox holds up nobody."""
        while errand := next(self._untried, None):  # `yield from` would close it with the round
            yield errand
        for _ in range(again):
            yield self._deferred.popleft()
