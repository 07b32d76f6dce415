"""What every template can use."""

from pathlib import Path

from flask import Flask
from jinja2 import FileSystemLoader
from markupsafe import Markup
from werkzeug.local import LocalProxy

from d3learn import czech
from d3learn.pages.context import actor, today
from d3learn.pages.links import rule_link, section_of, topic_link, topic_url
from d3learn.pages.returning import author_mark, returned_form
from d3learn.pages.slots import slot
from d3learn.rulebook.citing import cited, recited
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.markup import render_markdown
from d3learn.rulebook.scope import ranges_text, topic_label
from d3learn.web.assets import asset
from d3learn.web.navigation import navigation


def install_templates(app: Flask, demo: bool) -> None:
    environment = app.jinja_env
    environment.loader = FileSystemLoader(sorted(Path(__file__).parents[1].glob("*/templates")))
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.globals.update(
        asset=asset,
        author_mark=author_mark,
        demo=demo,
        edition=LocalProxy(current_edition),
        navigation=navigation,
        returned_form=returned_form,
        section_of=section_of,
        slot=slot,
        today=today,
        viewer=actor,
    )
    environment.filters.update(
        cited=cited,
        clock=czech.clock,
        day=czech.day,
        day_and_clock=czech.day_and_clock,
        listing=czech.listing,
        markdown=lambda text: Markup(render_markdown(text, topic_url)),
        number=czech.number,
        percent=czech.percent,
        plural=czech.plural,
        plural_form=czech.plural_form,
        ranges=ranges_text,
        recited=recited,
        rule_link=rule_link,
        topic_label=topic_label,
        topic_link=topic_link,
        topic_url=topic_url,
    )
