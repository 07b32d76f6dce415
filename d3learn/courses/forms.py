from collections.abc import Iterable
from typing import Any

from flask_wtf.file import FileField
from wtforms import StringField, TextAreaField

from d3learn.courses.articles import MAX_LENGTH, MAX_TITLE, Article
from d3learn.courses.illustrations import MAX_PICTURES
from d3learn.courses.lessons import MAX_TEXT, Wording
from d3learn.courses.scopes import field_of
from d3learn.pages.forms import CheckboxesField, Form, at_most, form_key_field, required
from d3learn.pictures.forms import PLACING, PicturesField
from d3learn.reading.prose import MAX_BYTES
from d3learn.reading.text import tidy
from d3learn.rulebook.edition import Job
from d3learn.rulebook.scope import Level

_FILES = f"DOCX, PDF s textem nebo prostý text, nejvýše {MAX_BYTES // 10**6} MB."
_MAX_RANGES = 2000


def _text_field(longest: int, description: str) -> TextAreaField:
    return TextAreaField(
        "Text", [at_most(longest)], [lambda text: tidy(text or "")], description=description
    )


def _pictures_field() -> PicturesField:
    return PicturesField(most=MAX_PICTURES, numbered=True, description=PLACING)


def _articles_field() -> StringField:
    return StringField(
        "Články PND3, ze kterých vychází",
        [at_most(_MAX_RANGES)],
        description="Například „3, 7-9, P1“. Změní-li se některý z nich, dozvíte se to.",
    )


class LessonForm(Form):
    form_key = form_key_field()
    title = StringField("Název", [required(), at_most(MAX_TITLE)])
    text = _text_field(
        MAX_TEXT,
        "Odstavce oddělte prázdným řádkem. Nadpis začněte „## “, odrážku pomlčkou. "
        "Z „čl. 263“ se stane odkaz na lekci předpisu D3, z „čl. 5 PND3“ ne.",
    )
    figures = _pictures_field()
    articles = _articles_field()
    jobs = CheckboxesField("Pro které funkce", description="Nic neoznačíte-li, je pro všechny.")

    def wording(self) -> Wording:
        typed = self.data
        return Wording(
            typed["title"],
            typed["text"],
            typed["figures"],
            typed["jobs"] or [],
            typed["articles"] or "",
        )


class LessonFileForm(Form):
    document = FileField("Dokument", [required("Vyberte soubor.")], description=_FILES)


class Pnd3FileForm(Form):
    document = FileField(
        "Jiný soubor se stejným zněním (nepovinné)",
        description=f"Hodí se, je-li dokument naskenovaný, DOC nebo ODT. {_FILES}",
    )


class ArticleForm(Form):
    number = StringField("Číslo", [required()], description="Například 12, 12a, u přílohy P1.")
    title = StringField("Název", [at_most(MAX_TITLE)])
    chapter = StringField("Nadpis nad článkem", [at_most(1000)])
    text = _text_field(
        MAX_LENGTH, "Článek rozdělíte řádkem „=== 13 Název“: co je pod ním, bude článek 13."
    )
    figures = _pictures_field()

    def article(self) -> Article:
        texts = (self[name].data or "" for name in ("number", "title", "text", "chapter"))
        number, title, text, chapter = texts
        return Article(number, title, text, chapter, self["figures"].data)


class BasisForm(Form):
    articles = _articles_field()


def scope_form(jobs: Iterable[Job], stored: dict[str, str]) -> Form:
    fields: dict[str, Any] = {
        field_of(job.id, level): StringField(f"{job.name}, {level.label}", [at_most(_MAX_RANGES)])
        for job in jobs
        for level in Level
    }
    form: Form = type("ScopeForm", (Form,), fields)(data=stored)
    return form
