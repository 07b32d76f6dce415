"""A form sent after its login has ended comes back filled in. `web/unsent.py` keeps it."""

from dataclasses import dataclass
from datetime import date, timedelta

from flask import current_app, g, request
from flask_login import current_user
from itsdangerous import BadData, URLSafeSerializer
from werkzeug.datastructures import MultiDict

from d3learn.pages.context import actor, today

AUTHOR_FIELD = "form_author"
MARK_LASTS = timedelta(days=7)


@dataclass
class ReturnedForm:
    fields: MultiDict[str, str]
    had_files: bool
    filled_in: bool = False  # whether the page has used it


def returned_form() -> ReturnedForm | None:
    returned: ReturnedForm | None = g.get("returned_form")
    return returned


def typed() -> MultiDict[str, str]:
    """What was sent with this request, or before the login. Only a POST may act on it."""
    if returned := returned_form():
        returned.filled_in = True
        return returned.fields
    return request.form


def author_mark() -> str:
    """Says whom a form was shown to. Like the CSRF token, no other site can read or forge it;
    unlike the token, it outlives the login and lets nothing be done."""
    return (
        _signer().dumps([actor().id, today().toordinal()]) if current_user.is_authenticated else ""
    )


def author_of_request() -> int | None:
    try:
        person_id, shown_on = _signer().loads(request.form.get(AUTHOR_FIELD, ""))
    except BadData:
        return None
    return int(person_id) if today() - date.fromordinal(shown_on) <= MARK_LASTS else None


def _signer() -> URLSafeSerializer:
    return URLSafeSerializer(current_app.config["SECRET_KEY"], salt=AUTHOR_FIELD)
