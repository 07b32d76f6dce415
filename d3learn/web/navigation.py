"""The menu: each person sees the entries that the permission table lets them open."""

from flask import Flask, current_app, request
from flask_login import current_user
from markupsafe import Markup
from werkzeug.exceptions import NotFound

from d3learn.actor import Actor, Role
from d3learn.pages.context import actor
from d3learn.web.permissions import access_to

MENU = {
    "Studium": [
        ("Přehled", "/"),
        ("Lekce", "/lekce"),
        ("Procvičování", "/procvicovani"),
        ("Trenažér", "/trenazer"),
        ("Připravenost", "/pripravenost"),
        ("Hledání", "/hledani"),
        ("Rozsah znalostí", "/rozsah"),
    ],
    "Služba": [
        ("Moje zkoušky", "/zkousky"),
        ("Moje Zmocnění", "/zmocneni"),
        ("Oznámení", "/oznameni"),
        ("Připomínky", "/pripominky"),
        ("Tratě", "/trate"),
    ],
    "Zkoušení": [
        ("Termíny", "/terminy"),
        ("Předlohy zkoušek", "/predlohy"),
        ("Banka otázek", "/otazky"),
        ("Podněty a lekce", "/podnety"),
        ("Vlastní lekce a PND3", "/kurzy"),
        ("Nácviky a scénáře", "/nacviky"),
        ("Vydání předpisu", "/vydani"),
    ],
    "Evidence": [
        ("Evidence Zmocnění", "/evidence"),
        ("Lidé", "/lide"),
        ("Funkce", "/funkce"),
        ("Seznamování", "/seznamovani"),
        ("Přístup k API", "/api-klice"),
        ("Auditní záznam", "/audit"),
    ],
    "Správa": [("Organizace", "/organizace"), ("Text předpisu", "/predpis")],
}

_PATHS = [path for entries in MENU.values() for _, path in entries]
_FILED_UNDER = dict.fromkeys(("/nehody", "/prirucka", "/slovnik"), "/lekce") | {"/pnd3": "/trate"}


def navigation() -> Markup | None:
    if not current_user.is_authenticated:
        return None
    section = "/" + request.path.split("/")[1]
    section = _FILED_UNDER.get(section, section)
    key = actor().roles, section if section in _PATHS else ""
    drawn: dict[object, Markup] = current_app.extensions.setdefault("menus", {})
    if key not in drawn:
        drawn[key] = _menu(current_app, *key)
    return drawn[key]


def _menu(app: Flask, roles: frozenset[Role], current: str) -> Markup:
    routes, someone = app.url_map.bind(""), Actor(0, "", 0, roles)

    def open_to_them(path: str) -> bool:
        try:
            return access_to(routes.match(path)[0]).admits(someone)
        except NotFound:
            return False

    groups = [
        (heading, shown)
        for heading, entries in MENU.items()
        if (shown := [(label, path) for label, path in entries if open_to_them(path)])
    ]
    return Markup(app.jinja_env.get_template("menu.html").render(groups=groups, current=current))
