"""Single sign-on: the OpenID Connect authorisation code flow, with PKCE."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from flask import (
    Blueprint,
    after_this_request,
    current_app,
    flash,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue
from werkzeug import Response
from werkzeug.urls import iri_to_uri

from d3learn.pages.context import db, in_steps, site
from d3learn.pages.responses import local_path
from d3learn.people.forms import LoginForm
from d3learn.people.login_log import log
from d3learn.people.single_sign_on import Identity, is_email_vouched_for, person_behind
from d3learn.people.views.entering import (
    enter_with_password,
    pass_first_factor,
    put_aside,
    set_aside,
)
from d3learn.refusal import Refusal
from d3learn.settings import THIS_COMPUTER
from d3learn.storage.transactions import transaction

provider = Blueprint("provider", __name__, url_prefix="/prihlaseni/sso")

TIMEOUT_SECONDS = 10
_MAX_TARGET = 500  # it travels in the cookie
# Whether this browser last signed on or logged out. It outlives any login, so it has a cookie.
_VISIT, _SIGNED_ON, _LOGGED_OUT = "d3learn-sso", "in", "out"


@provider.errorhandler(Refusal)
def _back_to_login(refusal: Refusal) -> ResponseReturnValue:
    flash(refusal.problems[0].message, "warning")
    return redirect(url_for("login.sign_in"))


@provider.get("")
def start() -> ResponseReturnValue:
    client, target = _client(), local_path(request.args.get("next"))
    # Authlib leaves each abandoned attempt in the cookie, which holds only a few.
    for key in [key for key in session if key.startswith("_state_")]:
        del session[key]
    session["target"] = target if len(target) <= _MAX_TARGET else "/"
    # The provider may still know the last person: not every one lets us log them out.
    afresh = {"prompt": "login"} if request.cookies.get(_VISIT) == _LOGGED_OUT else {}
    with _failures():
        back = site().settings.public_url(url_for(".finish"))
        response: ResponseReturnValue = client.authorize_redirect(back, **afresh)
    return response


@provider.get("/navrat")
def finish() -> ResponseReturnValue:
    identity, target = _identity(_client()), session.pop("target", "/")
    _note_visit(_SIGNED_ON)
    with transaction(db()):
        if person := person_behind(db(), identity):
            return pass_first_factor(person, target, identity)
    put_aside("stranger", identity=asdict(identity), target=target)
    return redirect(url_for(".link"))


@provider.route("/propojeni", methods=["GET", "POST"])
@in_steps
def link() -> ResponseReturnValue:
    if not (stranger := set_aside("stranger")):
        return redirect(url_for("login.sign_in"))
    identity, form = Identity(**stranger["identity"]), LoginForm()
    if form.validate_on_submit():
        with form.refusals():
            return enter_with_password(form, stranger["target"], identity)
    return render_template("people/link.html", form=form, identity=identity)


@provider.get("/odhlaseni")
def leave() -> ResponseReturnValue:
    """A page, since the content policy lets no form be redirected to another site."""
    if session.pop("leaving_provider", False):
        with suppress(Refusal), _failures():
            asked = _client().create_logout_url(client_id=site().settings.oidc_client_id)
            address = iri_to_uri(asked["url"])
            page = render_template("people/leaving_provider.html", address=address)
            return page, {"Refresh": f"0; url={address}"}
        flash("Z d3learn jste odhlášeni. Z firemního účtu se odhlaste sami.", "warning")
    return redirect(url_for("login.sign_in"))


def after_logout() -> str:
    """Where the browser goes once its login and its session are gone."""
    if site().settings.oidc_issuer:
        _note_visit(_LOGGED_OUT)
        if request.cookies.get(_VISIT) == _SIGNED_ON:
            session["leaving_provider"] = True
            return url_for("login.provider.leave")
    return url_for("login.sign_in")


def _note_visit(state: str) -> None:
    @after_this_request
    def note(response: Response) -> Response:
        secure = site().settings.behind_tls
        response.set_cookie(
            _VISIT, state, timedelta(days=365), secure=secure, httponly=True, samesite="Lax"
        )
        return response


def _client() -> Any:
    settings = site().settings
    if not (settings.oidc_issuer and settings.oidc_client_id):
        raise Refusal("Jednotné přihlášení tu není nastaveno.")
    issuer = urlsplit(settings.oidc_issuer)
    if issuer.scheme != "https" and issuer.hostname not in THIS_COMPUTER:
        raise Refusal("Adresa v nastavení D3LEARN_OIDC_ISSUER musí začínat https://.")
    from authlib.integrations.flask_client import OAuth

    return OAuth(current_app).register(
        "provider",
        client_id=settings.oidc_client_id,
        client_secret=settings.oidc_client_secret,
        server_metadata_url=settings.oidc_issuer.rstrip("/") + "/.well-known/openid-configuration",
        client_kwargs={
            "scope": "openid email",
            "code_challenge_method": "S256",
            "default_timeout": TIMEOUT_SECONDS,
        },
    )


def _identity(client: Any) -> Identity:
    settings = site().settings
    issuer = settings.oidc_issuer.rstrip("/")
    expected = {
        "iss": {"essential": True, "values": [issuer, issuer + "/"]},
        "aud": {"essential": True, "value": settings.oidc_client_id},
    }
    with _failures():
        token = client.authorize_access_token(claims_options=expected)
        if "id_token" not in token:
            raise ValueError("no ID token")
        claims = token["userinfo"]
        subject, email = str(claims["sub"]), str(claims.get("email") or "")
        if len(subject + email) > 500 or not (subject + email).isprintable():
            raise ValueError("odd claims")
    vouched = is_email_vouched_for(claims, settings.oidc_trusted_domains)
    return Identity(issuer, subject, email, vouched)


@contextmanager
def _failures() -> Iterator[None]:
    from authlib.common.errors import AuthlibBaseError
    from joserfc.errors import JoseError

    try:
        yield
    except (AuthlibBaseError, JoseError, OSError, ValueError, KeyError, RuntimeError) as error:
        log.warning("single sign-on failed: %s", type(error).__name__)
        raise Refusal(
            "Jednotné přihlášení se nezdařilo. Zkuste to znovu, nebo použijte heslo."
        ) from error
