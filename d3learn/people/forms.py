from typing import Any

from flask_wtf.file import FileField, FileRequired
from wtforms import (
    BooleanField,
    DateField,
    PasswordField,
    RadioField,
    SelectField,
    StringField,
    TextAreaField,
)
from wtforms.validators import EqualTo

from d3learn.actor import Role
from d3learn.pages.forms import CheckboxesField, Form, at_most, required
from d3learn.people.models import OrganisationKind
from d3learn.people.organisations import MAX_AGREEMENT, MAX_NAME
from d3learn.people.passwords import MAX_LENGTH, MIN_LENGTH

_VERBATIM = {"autocapitalize": "none", "spellcheck": "false"}
_NO_AUTOFILL = {"autocomplete": "off"}
_RANGES = "Čísla a rozsahy oddělené čárkou, například 1-25, 43."


def _password(label: str) -> Any:
    checks = [required("Zadejte heslo."), at_most(MAX_LENGTH)]
    return PasswordField(label, checks, render_kw={"autocomplete": "current-password"})


def _new_password() -> Any:
    return PasswordField(
        "Nové heslo",
        description=f"Aspoň {MIN_LENGTH} znaků. Dobře se pamatují čtyři nesouvisející slova.",
        default="",
        render_kw={"autocomplete": "new-password"},
    )


def _repeated_password() -> Any:
    same = EqualTo("password", "Hesla se liší.")
    return PasswordField(
        "Nové heslo znovu", [same], default="", render_kw={"autocomplete": "new-password"}
    )


class LoginForm(Form):
    username = StringField(
        "Přihlašovací jméno",
        [required("Zadejte přihlašovací jméno."), at_most(200)],
        render_kw={"autocomplete": "username"} | _VERBATIM,
    )
    password = _password("Heslo")
    visit_only = BooleanField(
        "Jen pro tuto návštěvu",
        description="Na cizím počítači. Přihlášení skončí, když zavřete celý prohlížeč.",
    )


class SecondFactorForm(Form):
    code = StringField(
        "Šestimístný kód z aplikace",
        [required("Opište kód z aplikace."), at_most(20)],
        render_kw={"autocomplete": "one-time-code", "inputmode": "numeric"},
    )


class ActivationForm(Form):
    code = StringField(
        "Jednorázový kód",
        [required("Opište kód z lístku nebo z e-mailu."), at_most(60)],
        description="Šestnáct znaků z lístku nebo z e-mailu. Na velikosti písmen nezáleží.",
        render_kw=_NO_AUTOFILL | _VERBATIM,
    )
    password = _new_password()
    again = _repeated_password()


class ForgottenForm(Form):
    name = StringField(
        "Přihlašovací jméno nebo e-mail", [required(), at_most(200)], render_kw=_VERBATIM
    )


class ConfirmationForm(Form):
    current = _password("Vaše heslo")


class PasswordChangeForm(Form):
    current = _password("Dosavadní heslo")
    password = _new_password()
    again = _repeated_password()


class PersonForm(Form):
    first_name = StringField("Jméno", [required()], render_kw=_NO_AUTOFILL)
    last_name = StringField("Příjmení", [required()], render_kw=_NO_AUTOFILL)
    card_number = StringField(
        "Číslo služebního průkazu",
        [required()],
        description="Tiskne se na Zmocnění a import podle něj osobu pozná.",
    )
    email = StringField(
        "E-mail (nepovinný)",
        default="",
        description="Chodí na něj kódy k nastavení hesla a připomínky.",
        render_kw={"inputmode": "email"} | _NO_AUTOFILL | _VERBATIM,
    )
    jobs = CheckboxesField("Funkce", description="Má-li jich více, rozsahy znalostí se sčítají.")
    supervised = CheckboxesField(
        "Podřízené funkce",
        description="Jen u vedoucího, kontrolora nebo školitele: musí znát totéž co tito lidé.",
    )


class LeavingForm(Form):
    left_on = DateField("Den odchodu", [required("Zadejte den odchodu.")])


class UploadForm(Form):
    file = FileField("Soubor CSV, xlsx, xls nebo ods", [FileRequired("Vyberte soubor.")])


class RolesForm(Form):
    roles = CheckboxesField(
        "Role",
        choices={
            Role.EXAMINER.value: "Zkoušející: vede banku otázek, zkouší a podepisuje výsledky",
            Role.OFFICER.value: "Referent: vede lidi a tratě, vydává a odebírá Zmocnění",
            Role.ADMIN.value: "Správce: zakládá organizace, přiděluje role a spravuje všechny účty",
        },
    )


class OrganisationForm(Form):
    name = StringField("Název", [required(), at_most(MAX_NAME)])
    kind = RadioField(
        "Druh",
        [required("Vyberte druh organizace.")],
        choices={kind.value: kind.label for kind in OrganisationKind},
    )
    issuer_id = SelectField(
        "Zmocnění jejím lidem vydává",
        coerce=int,
        default=0,
        description="Podle čl. 43 vydává OSŘP svým lidem, ostatním složkám a zhotovitelům. "
        "Dopravce vydává sám, nebo to dohodou svěří OSŘP. Pracovníci vydávající OSŘP uvidí "
        "lidi této organizace.",
    )
    agreement = StringField(
        "Dohoda nebo smlouva",
        [at_most(MAX_AGREEMENT)],
        default="",
        description="Číslo jednací a datum. Povinné, vydává-li OSŘP za dopravce.",
    )


class PolicyForm(Form):
    required = BooleanField(
        "Vyžadovat ověření ve dvou krocích od každého, kdo má roli",
        description="Kdo je ještě nemá, bude odhlášen a nastaví si je při přihlášení heslem.",
    )


class CarrierJobForm(Form):
    name = StringField("Název funkce", [required(), at_most(80)])
    full = TextAreaField("Články s úplnou znalostí", [at_most(3000)], description=_RANGES)
    informative = StringField("Články s informativní znalostí", [at_most(3000)])
    annexes = StringField("Přílohy", [at_most(100)])
