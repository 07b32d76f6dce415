"""How addresses are matched."""

from flask import Flask
from werkzeug.routing import IntegerConverter, Map

from d3learn.storage.tables import MAX_ID


class _IdConverter(IntegerConverter):
    """A number in an address fits the database's integers, or the page does not exist."""

    def __init__(self, map: Map) -> None:
        super().__init__(map, max=MAX_ID)


def install_routing(app: Flask) -> None:
    app.url_map.converters["int"] = _IdConverter
