"""Publish and confirm notices through the pages."""

import html
import re
import uuid

from d3learn.notices.finding import owed_by
from d3learn.notices.models import Notice


def send(client, path="/seznamovani/nove", **fields):
    typed = {
        "form_key": uuid.uuid4().hex,
        "title": "Pokyn č. 7",
        "text": "Text pokynu.",
        "effective_on": "2026-03-01",
        "due_on": "2026-03-24",
    }
    return client.post(path, data=typed | fields)


def publish(client, path="/seznamovani/nove", **fields):
    response = send(client, path, **fields)
    assert response.status_code == 302, response.text
    return int(response.location.rpartition("/")[2])


def confirm(client, notice_id, *answers):
    page = client.get(f"/oznameni/{notice_id}").text
    options = re.findall(r'name="(question_\d)"[^>]* value="(\d)"> <span>([^<]*)', page)
    chosen = {name: value for name, value, text in options if html.unescape(text) in answers}
    return client.post(f"/oznameni/{notice_id}", data=chosen | {"read": "y"})


def owed(site, username):
    with site.world() as world:
        found = owed_by(world.db, world.person(username).id, site.now.date())
        return [notice.id for notice, _ in found]


def stored(site, notice_id):
    with site.world() as world:
        return world.db.get(Notice, notice_id)


def line_id(site, name):
    with site.world() as world:
        return world.line(name).id


def person_id(site, username):
    with site.world() as world:
        return world.person(username).id
