from wtforms import PasswordField, StringField

from d3learn.pages.forms import Form, at_most, required
from d3learn.people.passwords import MAX_LENGTH


class LoginForm(Form):
    username = StringField(
        "Přihlašovací jméno",
        [required("Zadejte přihlašovací jméno."), at_most(200)],
        render_kw={"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"},
    )
    password = PasswordField(
        "Heslo",
        [required("Zadejte heslo."), at_most(MAX_LENGTH)],
        render_kw={"autocomplete": "current-password"},
    )
