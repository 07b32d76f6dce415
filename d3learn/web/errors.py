"""Error pages: Czech, and saying what to do."""

from flask import Flask, current_app, jsonify, render_template
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import IntegrityError, InternalError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from werkzeug.exceptions import HTTPException

from d3learn.pages.responses import wants_json
from d3learn.refusal import NotFound, Problem, Refusal
from d3learn.web.unsent import keep_unsent_form

_PAGES = {
    400: ("Požadavku nerozumíme", "Vraťte se zpět, obnovte stránku a zkuste to znovu."),
    401: ("Nejste přihlášeni", "Přihlaste se a zkuste to znovu."),
    403: (
        "Sem nemáte přístup",
        "Pokud tuto stránku potřebujete k práci, požádejte správce o roli.",
    ),
    404: (
        "Stránka nenalezena",
        "Taková stránka neexistuje, nebo k ní nemáte přístup. Zkontrolujte adresu.",
    ),
    405: ("Tuto adresu nelze otevřít přímo", "Vraťte se zpět a použijte tlačítko na stránce."),
    409: (
        "Záznam se mezitím změnil",
        "Někdo jiný právě uložil totéž. Vraťte se zpět, obnovte stránku a zkontrolujte výsledek.",
    ),
    413: ("Odeslali jste příliš mnoho dat", "Soubor smí mít nejvýše 20 MB, text 500 kB."),
    423: (
        "Právě skládáte zkoušku",
        "Lekce, hledání i procvičování se znovu otevřou, jakmile zkoušku odevzdáte nebo po "
        "vypršení času uzavřete. "
        "Ke zkoušce se vrátíte z úvodní stránky.",
    ),
    429: ("Příliš mnoho požadavků", "Počkejte minutu a zkuste to znovu."),
    500: (
        "Něco se pokazilo",
        "Chyba je na naší straně a nic se neuložilo. Zkuste to znovu, případně napište správci.",
    ),
    503: (
        "Databáze teď neodpovídá",
        "Požadavek se nepodařilo dokončit. Zkuste to za chvíli znovu; trvá-li to, volejte správce.",
    ),
}


def install_error_pages(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(NotFound, lambda _: error_page(404))
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(IntegrityError, lambda _: error_page(409))
    app.register_error_handler(OperationalError, _database_down)
    app.register_error_handler(InternalError, _database_down)  # it ended a silent session
    app.register_error_handler(PoolTimeout, _database_down)


def error_page(status: int) -> ResponseReturnValue:
    heading, advice = _PAGES.get(status, _PAGES[400 if status < 500 else 500])
    return _answer(status, heading, [Problem(advice)])


def _http_error(error: HTTPException) -> ResponseReturnValue:
    return error_page(error.code or 500)


def _stale_form(_error: CSRFError) -> ResponseReturnValue:
    advice = (
        "Nejspíš jste se mezitím odhlásili. Vraťte se zpět, obnovte stránku a odešlete jej znovu."
    )
    return keep_unsent_form() or _answer(400, "Formulář už neplatí", [Problem(advice)])


def _refused(refusal: Refusal) -> ResponseReturnValue:
    return _answer(422, "To teď nejde", refusal.problems)


def _database_down(error: Exception) -> ResponseReturnValue:
    current_app.logger.error("database unavailable", exc_info=error)
    return error_page(503)


def _answer(status: int, heading: str, problems: list[Problem]) -> ResponseReturnValue:
    if wants_json():
        return jsonify(errors=problems), status
    lines = [problem.message for problem in problems]
    return render_template("error.html", heading=heading, lines=lines), status
