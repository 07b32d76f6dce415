"""How addresses are matched and built."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from flask import Flask
from werkzeug.routing import IntegerConverter, Map, Rule

from d3learn.storage.tables import MAX_ID


class _IdConverter(IntegerConverter):
    """A number in an address fits the database's integers, or the page does not exist."""

    def __init__(self, map: Map) -> None:
        super().__init__(map, max=MAX_ID)


class _LazyRule(Rule):
    """Werkzeug compiles two functions for building each address, which for all our routes takes
    a quarter of a second. Should it rename this hook, start-up only gets slower."""

    def _compile_builder(self, append_unknown: bool = True) -> Callable[..., tuple[str, str]]:
        builder = cache(partial(super()._compile_builder, append_unknown))

        def build(rule: Rule, /, **values: Any) -> tuple[str, str]:
            return builder()(rule, **values)

        return build


def install_routing(app: Flask) -> None:
    app.url_rule_class = _LazyRule
    app.url_map.converters["int"] = _IdConverter
