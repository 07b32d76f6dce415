"""Let a worker's quick requests run one after another, and slow ones beside them.

Threads that share the interpreter hand it over at every database call, which costs about a fifth
of a busy worker's throughput. This is for speed alone: no code may rely on it for exclusion.
"""

import threading
import time
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

TURN_SECONDS = 0.05


class TakingTurns:
    def __init__(self, app: WSGIApplication, seconds: float = TURN_SECONDS) -> None:
        self._app, self._seconds = app, seconds
        self._changed = threading.Condition()
        self._turn_ends = 0.0

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with self._changed:
            while (left := self._turn_ends - time.monotonic()) > 0:
                self._changed.wait(left)
            self._turn_ends = own_end = time.monotonic() + self._seconds
        try:
            return self._app(environ, start_response)
        finally:
            with self._changed:
                if self._turn_ends == own_end:
                    self._turn_ends = 0.0
                    self._changed.notify()
