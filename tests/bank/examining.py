"""An examiner's browser, reduced to forms."""

import io
from html.parser import HTMLParser

from d3learn.bank.catalogue import catalogue

SINGLE = {
    "kind": "single",
    "text": "Kdo zalévá záhon?",
    "text0": "zahradník",
    "text1": "hlídač",
    "why1": "Hlídač jen zamyká.",
    "correct0": "y",
    "articles": "263",
}


class _Fields(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.pairs, self._open = [], None
        self.feed(page[page.index("<main") :])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("textarea", "select"):
            self._open = (tag, given["name"])
        elif tag == "option" and "selected" in given:
            self.pairs.append((self._open[1], given["value"]))
        elif tag == "input" and (given.get("type") != "checkbox" or "checked" in given):
            self.pairs.append((given["name"], given.get("value", "")))

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.pairs.append((self._open[1], data.strip().replace("\n", "\r\n")))

    def handle_endtag(self, tag):
        if tag in ("textarea", "select"):
            self._open = None


def fields_of(response):
    """What the page's first form would submit."""
    page = response.text
    fields = {}
    for name, value in _Fields(page[: page.index("</form>", page.index("<main"))]).pairs:
        fields.setdefault(name, []).append(value)
    return {name: values if values[1:] else values[0] for name, values in fields.items()}


def write(client, fields=SINGLE, **more):
    response = client.post(
        "/otazky/nova", data=fields_of(client.get("/otazky/nova")) | fields | more
    )
    assert response.status_code == 302, response.text
    return response.location.rpartition("/")[2]


def edit(client, code, **changes):
    url = f"/otazky/{code}/uprava"
    return client.post(url, data=fields_of(client.get(url)) | changes)


def upload(client, data, name="otazky.txt", **fields):
    return client.post("/otazky/import", data={"file": (io.BytesIO(data), name), **fields})


def bank(site, organisation="osrp"):
    with site.world() as world:
        return {e.code: e for e in catalogue(world.db, getattr(world, organisation).id)}
