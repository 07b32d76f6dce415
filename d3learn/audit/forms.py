from wtforms import IntegerField, SearchField, SelectField
from wtforms.validators import NumberRange, Optional

from d3learn.pages.forms import DayField, Form, at_most
from d3learn.storage.tables import MAX_ID


class SearchForm(Form):
    hledat = SearchField("Text, jméno nebo průkaz", [at_most(200)], default="")
    organizace = SelectField("Organizace", coerce=int, default=0)
    od = DayField("Od")
    do = DayField("Do")
    osoba = IntegerField("Osoba", [Optional(), NumberRange(1, MAX_ID)])
