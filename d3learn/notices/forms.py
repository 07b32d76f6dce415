from collections.abc import Iterable
from typing import Any

from flask_wtf.file import FileField
from wtforms import (
    BooleanField,
    RadioField,
    SelectChoice,
    StringField,
    TextAreaField,
    ValidationError,
)
from wtforms.validators import InputRequired

from d3learn.lines.pnd3 import Document
from d3learn.notices.checks import MAX_QUESTIONS, Check, checks_of, question_field
from d3learn.notices.finding import Audience
from d3learn.notices.models import Kind, Notice
from d3learn.notices.publishing import Draft
from d3learn.pages.forms import CheckboxesField, DayField, Form, at_most, form_key_field, required
from d3learn.pictures.forms import PLACING, PicturesField
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import ranges_text, read_ranges

MAX_TEXT = 20_000
MAX_PICTURES = 8


class NoticeForm(Form):
    form_key = form_key_field()
    title = StringField("Název", [required(), at_most(160)])
    reference = StringField("Číslo jednací (má-li je)", [at_most(80)])
    text = TextAreaField(
        "Text",
        [at_most(MAX_TEXT)],
        description="Odstavce oddělte prázdným řádkem, odrážky začněte pomlčkou.",
    )
    pictures = PicturesField(most=MAX_PICTURES, numbered=True, description=PLACING)
    document = FileField(
        "Dokument", description="Místo textu, nebo k němu. PDF, DOCX, DOC nebo ODT, nejvýše 20 MB."
    )
    effective_on = DayField("Účinnost od", [InputRequired("Zadejte datum účinnosti.")])
    due_on = DayField("Seznámit do", [InputRequired("Zadejte lhůtu k seznámení.")])
    articles = StringField(
        "Dotčené články D3",
        [at_most(300)],
        description="Například „263, 285-294“. Dokud oznámení platí, ukáže se u jejich lekcí.",
    )
    others = CheckboxesField("Přílohy a doplňky")
    jobs = CheckboxesField(
        "Funkce",
        description="Nic neoznačíte-li, platí pro všechny. Lidé dopravců mají funkci dopravce.",
    )
    lines = CheckboxesField(
        "Tratě",
        coerce=int,
        description="Nic neoznačíte-li, platí pro všechny vaše lidi. Oznámení k trati, kterou "
        "vedete, dostanou i lidé ostatních organizací, kteří na ní pracují.",
    )

    def validate_articles(self, field: StringField) -> None:
        try:
            _article_topics(field.data or "")
        except Refusal as refusal:
            raise ValidationError(str(refusal)) from refusal

    def question_groups(self) -> list[list[Any]]:
        return [[self[name] for name in _names(index)] for index in range(MAX_QUESTIONS)]

    def draft(self, kind: Kind, follows: Notice | None) -> Draft:
        file, typed = self["document"].data, self.data
        checks = [
            Check(text.data or "", right.data or "", _lines(wrong.data or ""))
            for text, right, wrong in self.question_groups()
        ]
        while checks and checks[-1] == Check("", "", []):
            checks.pop()
        return Draft(
            form_key=typed["form_key"],
            title=typed["title"],
            effective_on=typed["effective_on"],
            due_on=typed["due_on"],
            reference=typed["reference"] or "",
            text=typed["text"] or "",
            document=Document(file.filename, file.read()) if file else None,
            topics=_article_topics(typed["articles"] or "") + (typed["others"] or []),
            audience=Audience(typed["jobs"] or [], typed["lines"] or []),
            checks=checks,
            kind=kind,
            follows=follows,
            pictures=typed["pictures"],
        )


def _names(index: int) -> tuple[str, str, str]:
    name = question_field(index)
    return name, f"{name}_right", f"{name}_wrong"


for _index in range(MAX_QUESTIONS):
    _fields = (
        StringField(f"Otázka {_index + 1}", [at_most(300)]),
        StringField("Správná odpověď", [at_most(300)]),
        TextAreaField("Chybné odpovědi, každá na svůj řádek", [at_most(1500)]),
    )
    for _name, _field in zip(_names(_index), _fields, strict=True):
        setattr(NoticeForm, _name, _field)


def topic_data(topics: Iterable[str]) -> dict[str, Any]:
    listed = list(topics)
    return {
        "articles": ranges_text(int(topic) for topic in listed if topic.isdigit()),
        "others": [topic for topic in listed if not topic.isdigit()],
    }


def notice_data(notice: Notice, audience: Audience) -> dict[str, Any]:
    """A published notice as the form would have been filled in for it."""
    data = notice.model_dump(include={"title", "reference", "text", "effective_on", "due_on"})
    data["pictures"] = notice.figures
    for index, check in enumerate(checks_of(notice)):
        data |= zip(_names(index), (check.text, check.right, "\n".join(check.wrong)), strict=True)
    return data | topic_data(notice.topics) | {"jobs": audience.job_ids, "lines": audience.line_ids}


def acknowledgement_form(notice: Notice) -> Form:
    """An answer is sent as its place among the options."""
    fields: dict[str, Any] = {
        question_field(index): RadioField(
            check.text,
            [InputRequired("Vyberte odpověď.")],
            choices=[SelectChoice(str(n), text) for n, text in enumerate(check.options(notice))],
        )
        for index, check in enumerate(checks_of(notice))
    }
    fields["read"] = BooleanField(
        "Oznámení mám přečtené a rozumím mu", [required("Bez tohoto prohlášení nelze potvrdit.")]
    )
    form: Form = type("AcknowledgementForm", (Form,), fields)()
    return form


def chosen_answers(form: Form, notice: Notice) -> list[str]:
    return [
        check.options(notice)[int(form[question_field(index)].data)]
        for index, check in enumerate(checks_of(notice))
    ]


class SignaturesForm(Form):
    signed_on = DayField("Den podpisu", [InputRequired("Zadejte den podpisu.")])


def _lines(text: str) -> list[str]:
    return list(filter(None, map(str.strip, text.splitlines())))


def _article_topics(text: str) -> list[str]:
    """A range may span reserved numbers, but each part must name some article in use."""
    in_use, found = current_edition().articles, set[int]()
    for part in _lines(text[:300].replace(";", "\n").replace(",", "\n")):
        if not (articles := read_ranges(part) & in_use):
            raise Refusal(f"Článek {part} v tomto vydání předpisu není.")
        found |= articles
    return [str(article) for article in sorted(found)]
