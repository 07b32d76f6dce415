"""Accounts as their owners and the staff meet them: codes on paper, logins and commands."""

import json
import re

import pypdfium2
from click.testing import CliRunner

from d3learn.commands import main

NEW_PASSWORD = "modrá výhybka zpívá 47"
CODE = re.compile(r"\b[A-Z2-9]{4}(?:-[A-Z2-9]{4}){3}\b")


def logged_in(client):
    return client.get("/ucet").status_code == 200


def page_of(site, username):
    with site.world() as world:
        return f"/lide/{world.person(username).id}"


def printed(pdf):
    return "\n".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))


def print_code(site, staff, username):
    return CODE.search(printed(staff.post(page_of(site, username) + "/kod").data))[0]


def redeem(client, code, password=NEW_PASSWORD):
    return client.post("/aktivace", data={"code": code, "password": password, "again": password})


def command(place, *arguments, input=None):
    """The exit status and JSON of a command run on a site's database or in a data folder."""
    if hasattr(place, "settings"):
        environment = {"D3LEARN_DATABASE_URL": place.settings.database_url}
    else:
        environment = {"D3LEARN_DATA": str(place), "D3LEARN_DATABASE_URL": None}
    words = [*map(str, arguments), "--json"]
    result = CliRunner().invoke(main, words, input, environment, catch_exceptions=False)
    return result.exit_code, json.loads(result.stdout)
