from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.pictures.uploads import takes_pictures
from d3learn.study.copies import official_articles, official_copies
from d3learn.study.course import course, find_chapter, find_section
from d3learn.study.forms import ReviewForm
from d3learn.study.models import Verdict
from d3learn.study.rechecking import confirm_question, flagged_questions
from d3learn.study.reviewing import digest_of, review_sections, standings
from d3learn.study.views.lesson_text import section_context

lesson_office = Blueprint("lessons", __name__)


@lesson_office.get("/lekce")
def chapters() -> str:
    found = standings(db(), actor().organisation_id, course().sections.values())
    by_topic = {standing.section.topic: standing for standing in found}
    rows = [(c, [by_topic[topic] for topic in c.topics]) for c in course().by_slug.values()]
    return render_template("study/office_chapters.html", rows=rows)


@lesson_office.route("/lekce/<chapter_slug>", methods=["GET", "POST"])
def chapter(chapter_slug: str) -> ResponseReturnValue:
    """Approving a whole chapter leaves its corrections alone."""
    lesson, owner = find_chapter(chapter_slug), actor().organisation_id
    found = standings(db(), owner, lesson.sections)
    waiting = [s.section for s in found if not s.approved and not s.correction]
    if request.method == "POST":
        if waiting:
            seen = request.form.get("seen", "")
            review_sections(db(), actor(), waiting, Verdict.APPROVED, now(), seen=seen)
        flash("Výklad kapitoly je schválen.")
        return redirect(url_for(".chapters"))
    return render_template(
        "study/office_chapter.html",
        chapter=lesson,
        waiting=len(waiting),
        seen=digest_of(waiting),
        **section_context(db(), owner, lesson.sections),
    )


@lesson_office.route("/vyklad/<section_topic>", methods=["GET", "POST"])
@takes_pictures
@editing
def section(section_topic: str) -> ResponseReturnValue:
    read, owner = find_section(section_topic), actor().organisation_id
    [standing] = standings(db(), owner, [read])
    form = ReviewForm(
        correction=standing.correction, pictures=standing.review and standing.review.figures
    )
    form.edits({"verdict": standing.review and standing.review.verdict})
    if form.validate_on_submit():
        with form.refusals():
            verdict, seen = Verdict(form["verdict"].data), form["seen"].data
            correction = form["correction"].data or ""
            review_sections(
                db(),
                actor(),
                [read],
                verdict,
                now(),
                seen=seen,
                correction=correction,
                pictures=form["pictures"].data,
            )
            flash("Posouzení je uloženo.")
            return redirect(url_for(".chapter", chapter_slug=read.chapter, _anchor=read.anchor))
    form["seen"].data = digest_of([read])
    before = [c.follows for c in official_copies(db()) if c.id == standing.changed_in]
    return render_template(
        "study/office_section.html",
        form=form,
        earlier=official_articles(db(), before[0], [read.topic]) if before else {},
        **section_context(db(), owner, [read]),
    )


@lesson_office.get("/zmeny")
def changes() -> str:
    found = standings(db(), actor().organisation_id, course().sections.values())
    return render_template(
        "study/office_changes.html",
        copies=official_copies(db()),
        sections=[standing.section for standing in found if standing.flagged],
        page=page_of_list(flagged_questions(db(), actor().organisation_id)),
    )


@lesson_office.post("/zmeny")
def confirm() -> ResponseReturnValue:
    confirm_question(db(), actor(), request.form.get("code", ""), now())
    flash("Otázka je označena jako zkontrolovaná.")
    return redirect(url_for(".changes", strana=request.form.get("page", 1, type=int)))
