import socket

from sqlmodel import select

from d3learn.authorisations.models import CardDocument
from d3learn.settings import Settings
from d3learn.storage.database import Database
from tests.kit.server import D3LEARN, Server, run_command


def test_the_demos_qr_codes_lead_to_the_port_that_it_runs_on(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, report = run_command("demo", "--port", taken.getsockname()[1], data=tmp_path)
    assert (status, report["errors"][0]["where"]) == (1, "--port")

    with Server(tmp_path / "log", command=[*D3LEARN, "demo"], data=tmp_path) as demo:
        database = Database(Settings(data=tmp_path).database)
        with database.session(write=False) as db:
            codes = [document.drawing["code"] for document in db.exec(select(CardDocument))]
        database.close()
    assert {code.partition("/overeni/")[0] for code in codes} == {demo.url}
