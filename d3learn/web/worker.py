"""Gunicorn's threaded worker, made to leave new connections to a worker that has time."""

from gunicorn.workers.gthread import ThreadWorker


class ModestWorker(ThreadWorker):  # type: ignore[misc]
    """The stock worker accepts all it can, so a queue builds up in one while another is idle.
    This leans on its internals, which is why pyproject.toml holds gunicorn's major version."""

    def wait_for_and_dispatch_events(self, timeout: float) -> None:
        idle = len(self.keepalived_conns) + len(self.pending_conns)
        if self.nr_conns - idle >= self.cfg.threads:
            self.set_accept_enabled(False)  # the worker's loop turns it on again
        super().wait_for_and_dispatch_events(timeout)
