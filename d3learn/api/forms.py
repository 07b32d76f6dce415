from wtforms import SelectChoice, StringField

from d3learn.api.models import Scope
from d3learn.api.tokens import Grant
from d3learn.pages.forms import CheckboxesField, DayField, Form, at_most, form_key_field, required


class TokenForm(Form):
    form_key = form_key_field()
    name = StringField(
        "Pro který systém", [required(), at_most(80)], description="Například „Plánování směn“."
    )
    scopes = CheckboxesField(
        "Co smí číst", choices=[SelectChoice(s.value, f"{s.label} ({s.value})") for s in Scope]
    )
    valid_until = DayField("Platí do (nepovinné)")

    def grant(self) -> Grant:
        typed = self.data
        scopes = [Scope(scope) for scope in typed["scopes"] or []]
        return Grant(typed["form_key"], typed["name"], scopes, typed["valid_until"])
