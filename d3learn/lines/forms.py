from flask_wtf.file import FileField
from wtforms import RadioField, SelectChoice, StringField, TextAreaField
from wtforms.validators import InputRequired

from d3learn.lines.pnd3 import Document, VersionFacts
from d3learn.pages.forms import CheckboxesField, DayField, Form, at_most, required


class SharingForm(Form):
    organisations = CheckboxesField(
        "Další organizace, které na trati pracují",
        coerce=int,
        description="Jejich lidé uvidí trať, její PND3 i oznámení k ní. Měnit ji můžete jen vy.",
    )


class VersionForm(Form):
    label = StringField(
        "Označení verze", [required(), at_most(80)], description="Například „Změna č. 3“."
    )
    effective_on = DayField("Účinnost od", [InputRequired("Zadejte datum účinnosti.")])
    document = FileField("Dokument", description="PDF, DOCX, DOC nebo ODT, nejvýše 20 MB.")
    changes = TextAreaField("Co se mění (nepovinné)", [at_most(2000)])
    reexam = RadioField(
        "Nařídil schvalovatel PND3 novou zkoušku?",
        description="Při změně PND3 o tom rozhoduje on (čl. 42). Zde jeho rozhodnutí zapisujete.",
        choices=[
            SelectChoice("None", "Zatím nerozhodl, nebo nejde o změnu"),
            SelectChoice("True", "Ano, držitelé Zmocnění složí novou zkoušku"),
            SelectChoice("False", "Ne, nová zkouška není potřeba"),
        ],
        default="None",
    )
    approver = StringField(
        "Kdo rozhodl",
        [at_most(200)],
        description="Funkce schvalovatele, případně číslo jednací rozhodnutí.",
    )

    def facts(self) -> VersionFacts:
        return VersionFacts(
            self["label"].data,
            self["effective_on"].data,
            self["changes"].data or "",
            {"True": True, "False": False}.get(self["reexam"].data),
            self["approver"].data or "",
        )

    def uploaded(self) -> Document | None:
        file = self["document"].data
        return Document(file.filename, file.read()) if file else None
