"""The columns of a personnel list, by their usual headings."""

from d3learn.reading.tables import Column, Headings

UNREAD = "-"  # what a column or a job title is mapped to when it is to be left out


def _column(key: str, names: str) -> Column:
    return Column(key, tuple(names.split(", ")), required=True)


def _with_titles(one: str, other: str) -> str:
    forms = ["{}", "Titul {}", "{} titul", "{} a titul", "{} tituly", "{} s titulem"]
    forms += ["{} vč. titulu", "{} včetně titulu"]
    names = (f"{one} a {other}", f"{one} {other}")
    return ", ".join(form.format(name) for form in forms for name in names)


CARD_NUMBER = _column(
    "card_number",
    "Číslo průkazu, Číslo služebního průkazu, Č. průkazu, Č. služebního průkazu, "
    "Č. sl. průkazu, Číslo sl. průkazu, Čís. průkazu, Služební průkaz, Služební průkaz č., "
    "Služební průkaz číslo, Průkaz č., Průkaz číslo, Průkaz, Číslo průkazky, Číslo karty, "
    "Card number, Card",
)
COLUMNS = (
    _column("first_name", "Jméno, Křestní jméno, Křestní, First name, Given name"),
    _column("last_name", "Příjmení, Last name, Surname, Family name"),
    _column("first_last", _with_titles("Jméno", "příjmení")),
    _column("last_first", _with_titles("Příjmení", "jméno")),
    _column(
        "whole_name",
        "Celé jméno, Jméno zaměstnance, Jméno pracovníka, Zaměstnanec, Pracovník, Osoba, "
        "Full name, Name",
    ),
    CARD_NUMBER,
    _column(
        "job",
        "Funkce, Pracovní zařazení, Pracovní funkce, Pracovní pozice, Pracovní činnost, Pozice, "
        "Profese, Povolání, Zařazení, Název funkce, Název pozice, Název profese, "
        "Pracovní místo, Název pracovního místa, Job, Job title",
    ),
    _column(
        "email", "E-mail, Pracovní e-mail, Služební e-mail, E-mailová adresa, Mail, E-mail address"
    ),
)
HEADINGS = Headings(COLUMNS)
LABELS = {column.key: column.names[0] for column in COLUMNS}
WHOLE_NAMES = ("first_last", "last_first", "whole_name")
