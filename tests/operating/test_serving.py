"""The production server, as an operator runs it."""

import json
import logging
import socket
import time
from urllib.parse import urlencode

import pytest

from d3learn.demo.world import PASSWORD
from d3learn.web.logs import JsonLines
from tests.kit.server import Server, csrf_token, http_session, run_command


@pytest.fixture
def server(site, tmp_path):
    settings = {"database_url": site.settings.database, "metrics_token": "m3trics"}
    with Server(tmp_path / "log", workers=2, **settings) as running:
        yield running


def test_the_server_counts_its_workers_requests_and_logs_no_secret(server):
    session = server.log_in("strojvedouci")
    for _ in range(10):
        assert http_session().get(f"{server.url}/healthz?tajne=1").json() == {"status": "ok"}
    session.get(f"{server.url}/tajna-adresa")

    assert session.get(f"{server.url}/metrics").status_code == 401
    metrics = session.get(f"{server.url}/metrics", headers={"Authorization": "Bearer m3trics"})
    assert 'd3learn_request_seconds_count{route="GET /healthz",status="200"} 10.0' in metrics.text

    session.close()
    assert server.stop() == 0
    log = server.log.read_text()
    lines = [json.loads(line) for line in log.splitlines()]
    assert any(line.get("route") == "GET /" and line["person"] for line in lines)
    for secret in (PASSWORD, "tajn", "m3trics", session.cookies["d3learn"]):
        assert secret not in log


def test_a_request_in_hand_is_finished_before_the_server_stops(server):
    session = http_session()
    token = csrf_token(session.get(f"{server.url}/prihlaseni").text)
    body = urlencode({"username": "dispecer", "password": PASSWORD, "csrf_token": token}).encode()
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(
            b"POST /prihlaseni HTTP/1.1\r\nHost: 127.0.0.1\r\nExpect: 100-continue\r\n"
            b"Content-Type: application/x-www-form-urlencoded\r\n"
            b"Cookie: d3learn=%s\r\nContent-Length: %d\r\n\r\n"
            % (session.cookies["d3learn"].encode(), len(body))
        )
        assert b" 100 " in connection.recv(100)
        session.close()
        server.process.terminate()
        time.sleep(0.5)
        connection.sendall(body)
        assert b" 302 " in connection.recv(100)
    assert server.process.wait(30) == 0
    assert "Handling signal: term" in server.log.read_text()


def test_serve_says_what_is_wrong(site, tmp_path):
    assert "d3learn init" in run_command("serve", data=tmp_path)[1]["errors"][0]["message"]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert run_command("serve", "--port", port, database_url=site.settings.database)[0] == 1


def test_an_exception_is_logged_without_its_message_or_the_address():
    secret = "".join(reversed("olseh"))
    try:
        raise ValueError(secret)
    except ValueError as error:
        failure = (ValueError, error, error.__traceback__)
    record = logging.LogRecord("d3learn", logging.ERROR, "", 0, "On /%s", (secret,), failure)
    line = JsonLines().format(record)
    assert secret not in line
    assert json.loads(line)["type"] == "ValueError"
    assert "test_serving.py" in json.loads(line)["stack"][0]
