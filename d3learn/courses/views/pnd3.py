from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from d3learn.courses.articles import corrected, merged, position_of, removed
from d3learn.courses.changes import changes_between
from d3learn.courses.editing import correct_draft, drop_draft, keep_split, publish_draft, set_scopes
from d3learn.courses.forms import ArticleForm, Pnd3FileForm, scope_form
from d3learn.courses.models import Pnd3Text
from d3learn.courses.scopes import field_of, scopes_as_text
from d3learn.courses.splitting import read_pnd3
from d3learn.courses.texts import kept_version, published_text, version_before
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pictures.uploads import takes_pictures
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Level
from d3learn.storage.models import StoredFile
from d3learn.storage.transactions import transaction

pnd3_office = Blueprint("pnd3_office", __name__, url_prefix="/pnd3/<int:pnd3_id>")


@pnd3_office.route("", methods=["GET", "POST"])
@in_steps
def articles(pnd3_id: int) -> ResponseReturnValue:
    (version, line), form = kept_version(db(), actor(), pnd3_id), Pnd3FileForm()
    if form.validate_on_submit():
        with form.refusals():
            if file := form["document"].data:
                split = read_pnd3(file.read(), file.filename)
            else:
                stored = db().get_one(StoredFile, version.file_id)
                split = read_pnd3(stored.data, stored.name)
            with transaction(db()):
                keep_split(db(), actor(), version, split, now())
            return _to_articles(pnd3_id)
    text, earlier = db().get(Pnd3Text, version.id), version_before(db(), version)
    old = text.articles if text else []
    old = old or (published_text(db(), earlier).articles if earlier else [])
    return render_template(
        "courses/articles.html",
        form=form,
        line=line,
        version=version,
        text=text,
        changes=text and text.draft and old and changes_between(old, text.working_articles),
    )


@pnd3_office.route("/clanek/<pnd3_number>", methods=["GET", "POST"])
@editing
@takes_pictures
def article(pnd3_id: int, pnd3_number: str) -> ResponseReturnValue:
    version, _ = kept_version(db(), actor(), pnd3_id)
    text = db().get(Pnd3Text, version.id) or abort(404)
    position = position_of(text.working_articles, pnd3_number)
    stored = text.working_articles[position]
    form = ArticleForm(obj=stored)
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            typed = form.article()
            correct_draft(db(), version, lambda listed: corrected(listed, pnd3_number, typed))
            return _to_articles(pnd3_id, typed.number)
    return render_template(
        "courses/article.html",
        form=form,
        version=version,
        article=stored,
        revision=text.revision,
        first=not position,
    )


@pnd3_office.post("/clanek/<pnd3_number>/<any(pripojit, odebrat):pnd3_step>")
def dissolve(pnd3_id: int, pnd3_number: str, pnd3_step: str) -> ResponseReturnValue:
    version, _ = kept_version(db(), actor(), pnd3_id)
    step = merged if pnd3_step == "pripojit" else removed
    correct_draft(db(), version, lambda listed: step(listed, pnd3_number), _revision())
    return _to_articles(pnd3_id)


@pnd3_office.post("/zahozeni")
def drop(pnd3_id: int) -> ResponseReturnValue:
    drop_draft(db(), kept_version(db(), actor(), pnd3_id)[0], _revision())
    flash("Nezveřejněné úpravy jsou zahozeny.")
    return _to_articles(pnd3_id)


@pnd3_office.post("/zverejneni")
def publish(pnd3_id: int) -> ResponseReturnValue:
    version, _ = kept_version(db(), actor(), pnd3_id)
    publish_draft(db(), actor(), version, _revision(), now())
    flash("Články jsou zveřejněny.")
    following = "courses.changes" if version_before(db(), version) else ".scope"
    return redirect(url_for(following, pnd3_id=pnd3_id))


@pnd3_office.route("/rozsah", methods=["GET", "POST"])
@editing
def scope(pnd3_id: int) -> ResponseReturnValue:
    version, line = kept_version(db(), actor(), pnd3_id)
    text, jobs = published_text(db(), version), current_edition().jobs
    form = scope_form(jobs.values(), scopes_as_text(text.scopes, jobs, text.articles))
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            set_scopes(db(), actor(), version, form.data, now())
            flash("Rozsah znalostí je uložen.")
            return _to_articles(pnd3_id)
    return render_template(
        "courses/scope.html",
        form=form,
        line=line,
        version=version,
        articles=text.articles,
        rows=[
            (job, [(each, form[field_of(job.id, each)]) for each in Level]) for job in jobs.values()
        ],
    )


def _revision() -> int:
    return request.form.get("revision", -1, type=int)


def _to_articles(pnd3_id: int, number: str = "") -> Response:
    return redirect(
        url_for(".articles", pnd3_id=pnd3_id, _anchor=f"cl-{number}" if number else None)
    )
