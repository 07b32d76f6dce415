from wtforms import DateField, Field, IntegerField, SearchField, SelectField
from wtforms.validators import NumberRange, Optional, ValidationError

from d3learn.pages.forms import Form, at_most
from d3learn.storage.tables import MAX_ID


def _this_century(_form: object, field: Field) -> None:
    if field.data and not 2000 <= field.data.year <= 2100:
        raise ValidationError("Rok musí být mezi 2000 a 2100.")


class SearchForm(Form):
    hledat = SearchField("Text, jméno nebo průkaz", [at_most(200)], default="")
    organizace = SelectField("Organizace", coerce=int, default=0)
    od = DateField("Od", [Optional(), _this_century])
    do = DateField("Do", [Optional(), _this_century])
    osoba = IntegerField("Osoba", [Optional(), NumberRange(1, MAX_ID)])
