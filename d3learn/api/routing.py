"""An operation is one function. Its route, scope check and description all follow from it."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar
from urllib.parse import urlencode

from flask import Blueprint, Response, jsonify, request
from sqlalchemy import Select
from sqlmodel import col, update

from d3learn.actor import Actor
from d3learn.api.models import ApiToken, Scope
from d3learn.api.shapes import Paging, Shape
from d3learn.api.tokens import live_token
from d3learn.pages.context import db, today
from d3learn.people.actors import actor_of
from d3learn.reading.records import read_record
from d3learn.refusal import Problem, Refusal
from d3learn.storage.transactions import transaction

ROOT = "/api/v1"

api = Blueprint("api", __name__, url_prefix=ROOT)


@dataclass(frozen=True)
class Operation:
    path: str
    scope: Scope
    run: Callable[..., Shape]
    query: type[Paging]
    answer: type[Shape]


OPERATIONS: list[Operation] = []

Run = TypeVar("Run", bound=Callable[..., Shape])


def operation(path: str, scope: Scope) -> Callable[[Run], Run]:
    """The function takes the token's creator, the `query`, and the path's arguments."""

    def register(run: Run) -> Run:
        types = inspect.get_annotations(run)
        made = Operation(path, scope, run, types["query"], types["return"])
        OPERATIONS.append(made)
        api.add_url_rule(path, run.__name__, lambda **arguments: _answer(made, arguments))
        return run

    return register


def one_page(
    rows: Select[*tuple[Any, ...]], key: Any, query: Paging
) -> tuple[list[Any], str | None]:
    """The rows, each followed by its key, and the path of the next page."""
    ordered = rows.add_columns(key.label("cursor")).where(key > query.after).order_by(None)
    found = list(db().execute(ordered.order_by(key).limit(query.limit + 1)))
    if len(found) <= query.limit:
        return found, None
    following = request.args.to_dict() | {"after": found[-2].cursor}
    return found[:-1], f"{request.path}?{urlencode(following)}"


def _answer(asked: Operation, arguments: dict[str, int]) -> Response:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    token = live_token(db(), secret.strip(), today()) if scheme.lower() == "bearer" else None
    if token is None:
        return _turned_away(401, "Klíč k API chybí, nebo neplatí.", "invalid_token")
    if asked.scope not in token.scopes:
        return _turned_away(403, f"Klíč nemá rozsah „{asked.scope}“.", "insufficient_scope")
    if repeated := [name for name, values in request.args.lists() if len(values) > 1]:
        raise Refusal("Údaj je uveden vícekrát.", repeated[0][:80])
    query = read_record(asked.query, request.args.to_dict(), "")
    answer = asked.run(_user_of(token), query, **arguments)
    return Response(answer.model_dump_json(), mimetype="application/json")


def _user_of(token: ApiToken) -> Actor:
    if token.used_on != today():  # one short write a day
        with transaction(db()):
            db().exec(update(ApiToken).where(col(ApiToken.id) == token.id).values(used_on=today()))
    return actor_of(db(), token.creator_id)


def _turned_away(status: int, message: str, code: str) -> Response:
    response = jsonify(errors=[Problem(message, "Authorization")])
    response.status_code = status
    response.headers["WWW-Authenticate"] = f'Bearer error="{code}"'
    return response
