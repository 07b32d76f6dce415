"""The one thread of a process that mails queued codes, so that no request waits for the mail.

It keeps nothing: if it dies, the queue is still in the database for any node or command.
"""

import threading

from flask import current_app

from d3learn.pages.context import Site, site
from d3learn.people.code_letters import are_letters_queued, mail_codes
from d3learn.people.login_log import log

RETRY_SECONDS = 60


def wake_courier() -> None:
    """Call it once the letters are committed."""
    courier: _Courier = current_app.extensions.setdefault("d3learn.courier", _Courier(site()))
    courier.wake()


class _Courier:
    def __init__(self, running: Site) -> None:
        self._site, self._lock, self._woken = running, threading.Lock(), threading.Event()
        self._thread: threading.Thread | None = None

    def wake(self) -> None:
        with self._lock:
            self._woken.set()
            if not (self._thread and self._thread.is_alive()):
                self._thread = threading.Thread(target=self._work, name="courier", daemon=True)
                self._thread.start()

    def _work(self) -> None:
        while True:
            self._woken.clear()
            if self._leaves_letters():
                self._woken.wait(RETRY_SECONDS)
                continue
            with self._lock:
                if not self._woken.is_set():
                    self._thread = None
                    return

    def _leaves_letters(self) -> bool:
        database, clock = self._site.database, self._site.clock
        try:
            if problems := mail_codes(database, self._site.settings, clock).problems:
                log.error("mailing codes met %s problems", len(problems))
            return are_letters_queued(database, clock())
        except Exception:  # a thread's own report would print the message, which may name people
            log.exception("mailing codes failed")
            return False
