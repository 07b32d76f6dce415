import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from d3learn.web.turns import TakingTurns


def four_at_once(app):
    with ThreadPoolExecutor(4) as pool:
        return list(pool.map(lambda _: app({}, None), range(4)))


def test_quick_requests_do_not_overlap():
    running = []

    def app(_environ, _start):
        running.append(1)
        time.sleep(0.01)
        together = len(running)
        running.pop()
        return together

    assert four_at_once(TakingTurns(app, seconds=60)) == [1, 1, 1, 1]


def test_slow_requests_run_side_by_side():
    all_in = threading.Barrier(4, timeout=60)
    assert sorted(four_at_once(TakingTurns(lambda *_: all_in.wait()))) == [0, 1, 2, 3]


def test_a_request_that_fails_gives_up_its_turn():
    app = TakingTurns(lambda environ, _: environ["body"], seconds=3600)
    with pytest.raises(KeyError):
        app({}, None)
    assert app({"body": "next"}, None) == "next"
