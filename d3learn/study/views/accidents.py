"""Why a rule exists: the accident that the engine finds without it, one step to a page."""

from functools import cache

from flask import Blueprint, render_template, request

from d3learn.engine.exploring.known_accidents import KnownAccident, shipped_accidents
from d3learn.engine.exploring.narration import Frame, frames
from d3learn.refusal import NotFound
from d3learn.rulebook.citing import cited, drills_edition

accidents = Blueprint("accidents", __name__, url_prefix="/nehody")


@accidents.app_template_global()
def accidents_for(topic: str) -> list[KnownAccident]:
    known = shipped_accidents(drills_edition()).values()
    return [accident for accident in known if topic in map(str, cited(accident.articles))]


@accidents.get("")
def listed() -> str:
    known = shipped_accidents(drills_edition()).values()
    return render_template("study/accidents.html", accidents=known)


@accidents.get("/<accident_slug>")
def replay(accident_slug: str) -> str:
    edition_id = drills_edition()
    if (accident := shipped_accidents(edition_id).get(accident_slug)) is None:
        raise NotFound
    story = _story(edition_id, accident.id)
    step = min(max(request.args.get("krok", 0, type=int), 0), len(story) - 1)
    return render_template(
        "study/accident.html",
        accident=accident,
        frames=story,
        step=step,
        skips_report=any(train.passes for train in accident.played().trains),
    )


@cache
def _story(edition_id: str, accident_id: str) -> list[Frame]:
    return frames(shipped_accidents(edition_id)[accident_id].played())
