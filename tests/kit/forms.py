"""A page's forms, read and sent as a browser without scripts would."""

from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import urljoin

from werkzeug.datastructures import MultiDict


@dataclass
class PageForm:
    page: str
    action: str
    values: MultiDict = field(default_factory=MultiDict)
    kinds: dict = field(default_factory=dict)
    options: MultiDict = field(default_factory=MultiDict)

    def send(self, client, headers=None, **changes):
        data = self.values.to_dict(flat=False) | changes
        page = urljoin("http://localhost", self.page)
        headers = {"Referer": page, "Accept": "text/html"} | (headers or {})
        return client.open(self.action, method="POST", data=data, headers=headers)


class _Reader(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.page, self.forms, self._form, self._name, self._in_text = page, [], None, None, False

    def handle_starttag(self, tag, attributes):
        given, form = dict(attributes), self._form
        if tag == "form" and given.get("method") == "post":
            self._form = PageForm(self.page, urljoin(self.page, given.get("action", "")))
            self.forms.append(self._form)
        elif form and tag == "option" and "value" in given:
            form.options.add(self._name, given["value"])
            if "selected" in given or self._name not in form.values:
                form.values[self._name] = given["value"]
        elif form and tag in ("input", "select", "textarea") and "name" in given:
            name = self._name = given["name"]
            kind = form.kinds[name] = given.get("type", "text" if tag == "input" else tag)
            self._in_text = tag == "textarea"
            if kind in ("checkbox", "radio"):
                form.options.add(name, given.get("value", "on"))
            if "checked" in given or kind not in ("checkbox", "radio", "select", "file"):
                form.values.add(name, given.get("value", ""))

    def handle_data(self, data):
        if self._in_text:
            self._form.values[self._name] = data.removeprefix("\r\n")

    def handle_endtag(self, tag):
        self._in_text = False
        if tag == "form":
            self._form = None


def forms_in(response):
    reader = _Reader(response.request.full_path.rstrip("?"))
    reader.feed(response.text)
    return reader.forms


def form_with(name, response):
    [form] = [form for form in forms_in(response) if name in form.kinds]
    return form
