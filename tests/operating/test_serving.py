"""The production server, as an operator runs it."""

import json
import logging
import socket
import sys
import time
from contextlib import ExitStack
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
    assert "Shutting down" in server.log.read_text()


def test_idle_connections_keep_nobody_waiting(server):
    with ExitStack() as idle:
        for _ in range(300):
            idle.enter_context(socket.create_connection(("127.0.0.1", server.port)))
        assert http_session().get(f"{server.url}/healthz", timeout=20).ok


@pytest.mark.parametrize(("proxies", "address"), [(0, "127.0.0.1"), (1, "192.0.2.7")])
def test_forwarded_headers_count_only_behind_a_declared_proxy(site, tmp_path, proxies, address):
    with Server(tmp_path / "log", database_url=site.settings.database, proxies=proxies) as server:
        http_session().get(f"{server.url}/metrics", headers={"X-Forwarded-For": "192.0.2.7"})
    assert f'"address": "{address}"' in server.log.read_text()


def test_it_serves_where_a_worker_is_a_new_interpreter_as_on_windows(site, tmp_path):
    spawning = (
        "import multiprocessing, d3learn.commands; "
        "multiprocessing.set_start_method('spawn'); d3learn.commands.main()"
    )
    command = [sys.executable, "-c", spawning, "serve", "--workers", "1", "--host", "localhost"]
    with Server(tmp_path / "log", command=command, database_url=site.settings.database) as server:
        assert "Odhlásit" in server.log_in("dispecer").get(server.url).text


def test_a_second_server_does_not_share_the_port(site, server):
    assert run_command("serve", "--port", server.port, database_url=site.settings.database)[0] == 1


def test_a_slow_mail_server_does_not_tell_that_an_account_exists(site, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        mail = {"smtp_url": f"smtp://127.0.0.1:{silent.getsockname()[1]}", "mail_from": "a@b.cz"}
        with Server(tmp_path / "log", database_url=site.settings.database, **mail) as server:
            session, page = http_session(), f"{server.url}/zapomenute-heslo"
            form = {"name": "dispecer", "csrf_token": csrf_token(session.get(page).text)}
            assert session.post(page, form, allow_redirects=False, timeout=8).status_code == 302
            silent.settimeout(20)
            silent.accept()[0].close()
            session.close()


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
