"""Candidates answer and an officer issues while things break, and we keep our own ledger."""

import itertools
import os
import random
import signal
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta

import requests
from sqlmodel import select

from d3learn.audit.verifying import verify_chain
from d3learn.authorisations.models import Card
from d3learn.demo.exams import pass_exam
from d3learn.demo.world import World
from d3learn.exams.models import PaperItem
from d3learn.people.models import Person
from tests.kit.room import add_drivers, fill_room, login_headers
from tests.kit.server import http_session

QUESTIONS, WRITERS = 50, 3


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "the server never got there"
        time.sleep(0.01)


class Storm:
    def __init__(self, database, server, *, candidates, cards):
        self.database, self.server = database, server
        self.answers = {}  # (attempt, position): the last sequence acknowledged
        self.issued = set()  # results for which a card was acknowledged
        self.statuses = Counter()  # of saves; None where the connection broke
        self.cards_due = 0
        self._numbers, self._over = itertools.count(), threading.Event()
        with database.transaction() as db:
            world, yesterday = World(db), datetime.now(UTC) - timedelta(days=1)
            _, self.seats = fill_room(db, candidates, minutes=170)
            people = [db.get(Person, one) for one in add_drivers(db, cards)]
            self.results = [r.id for r in pass_exam(world, people, world.line("lipnov"), yesterday)]
            self.officer = login_headers(db, world.person("referent").id)

    @contextmanager
    def blowing(self):
        with ThreadPoolExecutor(WRITERS + 2) as pool:
            # Two tabs send every Issue.
            works = [pool.submit(work) for work in [self._answer] * WRITERS + [self._issue] * 2]
            try:
                yield
            finally:
                self._over.set()
                for work in works:
                    work.result()

    def recover(self, saves=10):
        """Until saving works again, and then check the ledger."""
        wanted = self.statuses[200] + saves
        wait_until(lambda: self.statuses[200] >= wanted)
        self.verify()

    def strike(self, fault, chance):
        self.cards_due += 1
        time.sleep(chance.uniform(0, 0.25))  # so that it may fall inside the issuing
        fault()
        self.recover()

    def kill_workers(self):
        for worker in self.server.workers():
            with suppress(ProcessLookupError):
                os.kill(worker, signal.SIGKILL)

    def kill_server(self):
        self.server.kill()
        self.server.start()

    def verify(self):
        answers, issued = dict(self.answers), set(self.issued)
        self.database.close()  # our own connections may have died with the database
        with self.database.session(write=False) as db:
            columns = PaperItem.attempt_id, PaperItem.position, PaperItem.sequence, PaperItem.answer
            stored = {(row[0], row[1]): row[2:] for row in db.exec(select(*columns))}
            cards = Counter(db.exec(select(Card.result_id)))
            assert verify_chain(db).fault is None
        for cell, acknowledged in answers.items():
            sequence, answer = stored[cell]
            assert sequence >= acknowledged, f"lost: {cell}"
            assert answer == [sequence % 3]
        assert issued <= cards.keys()
        assert set(cards.values()) <= {1}

    def _post(self, session, path, headers, form):
        try:
            url = self.server.url + path
            return session.post(url, data=form, headers=headers, allow_redirects=False, timeout=60)
        except requests.RequestException:
            time.sleep(0.05)
            return None

    def _answer(self):
        session, started = http_session(), set()
        while not self._over.wait(0.01):
            number = next(self._numbers)
            seat, position = (
                self.seats[number // QUESTIONS % len(self.seats)],
                number % QUESTIONS + 1,
            )
            while seat.attempt_id not in started and not self._over.is_set():
                if (reply := self._post(session, seat.path, seat.headers, {})) is not None:
                    self.statuses[reply.status_code] += 1
                    started |= {seat.attempt_id} if reply.status_code == 302 else set()
            form = {"sequence": number + 1, "answer": (number + 1) % 3}
            headers = seat.headers | {"Accept": "application/json"}
            reply = self._post(session, f"{seat.path}/otazka/{position}", headers, form)
            if reply and reply.json()["stored"]:
                self.answers[seat.attempt_id, position] = number + 1
            self.statuses[None if reply is None else reply.status_code] += 1

    def _issue(self):
        session, done = http_session(), 0
        while not self._over.wait(0.01):
            if done < min(self.cards_due, len(self.results)):
                form = {"result": self.results[done], "keys": self.results[done]}
                reply = self._post(session, "/evidence/k-vydani", self.officer, form)
                if reply is not None and reply.status_code == 302:
                    self.issued.add(self.results[done])
                done += bool(reply)


def weather(database, server, postgres, faults):
    """Strike so many times, each kind of fault in turn. Gives the storm, for its counts."""
    storm, chance = Storm(database, server, candidates=2 * faults, cards=faults), random.Random(1)
    kinds = [storm.kill_workers, storm.kill_server]
    if postgres:
        kinds.append(lambda: (postgres.stop(), postgres.start()))
    with server, storm.blowing():
        storm.recover()
        for fault in itertools.islice(itertools.cycle(kinds), faults):
            storm.strike(fault, chance)
    storm.verify()
    assert storm.answers
    assert storm.issued
    assert storm.statuses[None] > 0, "no fault was felt"
    assert storm.statuses.keys() <= {200, 302, 503, None}
    return storm
