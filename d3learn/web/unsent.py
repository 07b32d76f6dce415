"""A form that arrives without its login is kept, and its page is filled in after the next one.

It is never carried out: its author sends it again, with a fresh CSRF token.
"""

from urllib.parse import parse_qsl, urlencode, urlsplit

from flask import g, redirect, request
from flask_login import current_user
from werkzeug import Response
from werkzeug.datastructures import MultiDict

from d3learn.pages.context import actor, db, now
from d3learn.pages.responses import local_path, wants_json
from d3learn.pages.returning import AUTHOR_FIELD, ReturnedForm, author_of_request
from d3learn.people.unsent_forms import keep_form, take_form
from d3learn.storage.transactions import transaction

KEY = "rozepsano"
MOST_CHARACTERS = 500_000


def to_login(back: str) -> Response:
    return redirect("/prihlaseni" + ("" if back == "/" else "?" + urlencode({"next": back})))


def keep_unsent_form() -> Response | None:
    """The way back to the form, if it is one that can be kept."""
    author, page = author_of_request(), _page_of_form()
    fields = request.form.to_dict(flat=False)
    size = sum(len(name) + sum(map(len, values)) for name, values in fields.items())
    foreign = request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin"
    if author is None or page is None or foreign or size > MOST_CHARACTERS or wants_json():
        return None
    fields = {name: fields[name] for name in fields.keys() - {"csrf_token", AUTHOR_FIELD}}
    with transaction(db()):
        key = keep_form(db(), author, fields, any(request.files.values()), now())
    if key is None:
        return None
    address = urlsplit(page)
    query = [pair for pair in parse_qsl(address.query) if pair[0] != KEY]
    back = local_path(f"{address.path}?{urlencode([*query, (KEY, key)])}")
    is_back = current_user.is_authenticated and actor().id == author  # logged in in another tab
    return redirect(back) if is_back else to_login(back)


def return_unsent_form() -> None:
    if request.method == "GET" and (key := request.args.get(KEY)):
        with transaction(db()):
            if form := take_form(db(), actor().id, key, now()):
                g.returned_form = ReturnedForm(MultiDict(form.fields), form.had_files)


def _page_of_form() -> str | None:
    if request.url_rule and "GET" in (request.url_rule.methods or ()):
        return request.url
    # A script's call, such as an editor's preview, leaves its page open and loses nothing.
    navigates = "text/html" in request.headers.get("Accept", "")
    own = request.referrer and request.referrer.startswith(request.host_url)
    return request.referrer if navigates and own else None
