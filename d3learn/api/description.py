"""The OpenAPI 3.1 description."""

import inspect
import re
from collections.abc import Sequence
from typing import Any

from pydantic.json_schema import models_json_schema

from d3learn.api.routing import ROOT, Operation
from d3learn.api.shapes import Errors, Shape

_SCHEMAS = "#/components/schemas/{model}"
_ARGUMENT = re.compile(r"<int:(\w+)>")
_FAILURES = {
    "400": "The request cannot be read.",
    "401": "The token is missing, unknown or dead.",
    "403": "The token lacks this operation's scope.",
    "404": "No such record, or none that the token may see.",
    "422": "A parameter is unknown or invalid.",
    "429": "Too many requests; see Retry-After.",
    "503": "The database does not answer.",
}


def describe(operations: Sequence[Operation], base_url: str) -> dict[str, Any]:
    shapes: list[type[Shape]] = [Errors, *(operation.answer for operation in operations)]
    _, schemas = models_json_schema([(s, "serialization") for s in shapes], ref_template=_SCHEMAS)
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "d3learn",
            "version": "1",
            "description": "Read-only. A token sees the people that its creator sees.",
        },
        "servers": [{"url": base_url.rstrip("/") + ROOT}],
        "paths": {_ARGUMENT.sub(r"{\1}", one.path): {"get": _operation(one)} for one in operations},
        "components": {
            "schemas": schemas["$defs"],
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _operation(operation: Operation) -> dict[str, Any]:
    in_path = [
        {"name": name, "in": "path", "required": True, "schema": {"type": "integer", "minimum": 1}}
        for name in _ARGUMENT.findall(operation.path)
    ]
    in_query = [
        {"name": name, "in": "query", "description": field["description"], "schema": _given(field)}
        for name, field in operation.query.model_json_schema()["properties"].items()
    ]
    failures = {status: _response(text, Errors) for status, text in _FAILURES.items()}
    return {
        "operationId": operation.run.__name__,
        "summary": inspect.getdoc(operation.run),
        "security": [{"token": [operation.scope.value]}],
        "parameters": in_path + in_query,
        "responses": {"200": _response("One page of the list.", operation.answer)} | failures,
    }


def _given(field: dict[str, Any]) -> dict[str, Any]:
    """An optional parameter is left out, never null."""
    schema = field.get("anyOf", [field])[0]
    return {key: value for key, value in schema.items() if key not in ("title", "description")}


def _response(description: str, shape: type) -> dict[str, Any]:
    schema = {"$ref": _SCHEMAS.format(model=shape.__name__)}
    return {"description": description, "content": {"application/json": {"schema": schema}}}
