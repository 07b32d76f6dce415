"""WSGI entry point. Settings come from the environment: see docs/settings.md."""

from d3learn.web.application import create_app

app = create_app()
