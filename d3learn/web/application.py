"""The application factory."""

import importlib
from collections.abc import Callable
from datetime import UTC, datetime, timedelta

from flask import Flask
from flask_wtf import CSRFProtect
from werkzeug.middleware.proxy_fix import ProxyFix

from d3learn.installation import FEATURES, prepare
from d3learn.pages.context import Site
from d3learn.pictures.uploads import receive_pictures
from d3learn.settings import Settings
from d3learn.storage.database import Database
from d3learn.storage.limits import Limits
from d3learn.storage.models import fact
from d3learn.stored_secrets import cookie_key
from d3learn.web.assets import assets
from d3learn.web.editions import install_editions
from d3learn.web.errors import install_error_pages
from d3learn.web.giving_way import give_way_to_exams
from d3learn.web.guard import install_guard
from d3learn.web.monitoring import install_monitoring
from d3learn.web.operations import operations
from d3learn.web.rate_limit import install_rate_limit
from d3learn.web.requests import Application, install_request_cycle
from d3learn.web.routing import install_routing
from d3learn.web.templating import install_templates

_LIMITS = Limits()


def wall_clock() -> datetime:
    return datetime.now(UTC)


def create_app(
    settings: Settings | None = None,
    clock: Callable[[], datetime] = wall_clock,
    limits: Limits = _LIMITS,
) -> Flask:
    settings = settings or Settings.from_environment()
    database = Database(settings.database)
    prepare(database, clock(), settings.backups)
    with database.session(write=False) as db:
        secret, demo = cookie_key(db), fact(db, "demo") is not None
    database.close()
    database = Database(settings.database, limits)  # unconnected, since a server may fork now

    app = Application("d3learn", static_folder=None)
    app.extensions["d3learn"] = Site(settings, database, clock, demo)
    app.config.update(
        SECRET_KEY=secret,
        SESSION_COOKIE_NAME="__Host-d3learn" if settings.behind_tls else "d3learn",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=settings.behind_tls,
        TRUSTED_HOSTS=settings.hosts,
        SESSION_REFRESH_EACH_REQUEST=False,
        # The database ends a login. The cookie and the form token only have to outlast it.
        PERMANENT_SESSION_LIFETIME=timedelta(days=60),
        WTF_CSRF_TIME_LIMIT=None,
        WTF_I18N_ENABLED=False,
    )
    app.json.ensure_ascii = False  # type: ignore[attr-defined]
    if proxies := settings.proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, proxies, proxies, proxies)  # type: ignore[method-assign]
    install_routing(app)
    install_monitoring(app)
    install_rate_limit(app, settings.requests_per_minute)
    install_request_cycle(app)
    install_guard(app)
    install_editions(app)
    CSRFProtect(app)
    app.before_request(give_way_to_exams)
    app.before_request(receive_pictures)
    install_error_pages(app)
    install_templates(app, demo)
    app.register_blueprint(assets)
    app.register_blueprint(operations)
    for feature in FEATURES:
        for blueprint in importlib.import_module(f"d3learn.{feature}.views").blueprints:
            app.register_blueprint(blueprint)
    return app
