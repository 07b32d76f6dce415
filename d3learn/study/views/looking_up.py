from flask import Blueprint, render_template, request

from d3learn.courses.syllabus import search_syllabus
from d3learn.czech import fold
from d3learn.pages.context import actor, db, today
from d3learn.people.jobs import scope_of
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.glossary import load_glossary

MAX_QUERY = 300

looking_up = Blueprint("looking_up", __name__)


@looking_up.get("/hledani")
def find() -> str:
    from d3learn.search.finding import search  # its stemmer and index are for this page alone

    edition, text = current_edition(), request.args.get("q", "").strip()
    asked = text if len(text) <= MAX_QUERY else ""
    terms = load_glossary(edition).terms
    return render_template(
        "study/search.html",
        text=text,
        longest=MAX_QUERY,
        hits=search(edition, asked) if asked else [],
        local=search_syllabus(db(), actor(), asked, today()) if asked else [],
        terms=[term for term in terms if fold(asked) in map(fold, term.spellings)],
        levels=scope_of(db(), actor().jobs).topics,
    )


@looking_up.get("/slovnik")
def glossary() -> str:
    return render_template("study/glossary.html", terms=load_glossary(current_edition()).terms)
