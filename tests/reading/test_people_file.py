import pytest

from d3learn.reading.people_columns import COLUMNS
from d3learn.reading.people_file import PersonRow, distinct_rows, read_people
from d3learn.reading.people_tables import tables_in
from d3learn.reading.tables import read_document
from d3learn.refusal import Refusal

HEADER = "Jméno;Příjmení;Číslo průkazu;Funkce;E-mail\n"
JAN = "Jan;Vzorek;004512;Závorář"


def listed(data, mapped=None):
    tables = tables_in(read_document(data, "f", COLUMNS).grids, mapped or {})
    assert not [question for table in tables for question in table.questions]
    return read_people(tables)


def people_in(data):
    return distinct_rows(listed(data).rows)


def read(text, mapped=None):
    """The people as lines like JAN, and the notes as one text."""
    found = listed(text.encode(), mapped)
    people = [";".join(list(vars(row).values())[1:5]) for row in distinct_rows(found.rows)]
    return people, "\n".join(map(str, found.notes))


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "Jiří;Šťastný;004512;Strojvedoucí;js@example.org",
        "Os. č.,PŘÍJMENÍ,Jméno,Č. průkazu,Pozice,Email\n"
        "1, Šťastný ,Jiří,'004512,Strojvedoucí,js@example.org\n,Celkem: 1",
        "Příjmení a jméno\tPrůkaz\tProfese\tMail\n"
        'Šťastný Jiří, Ing.\t="004512"\tStrojvedoucí\tmailto:js@example.org',
    ],
)
def test_personnel_exports_give_the_same_person(text):
    assert people_in(text.encode("cp1250")) == [
        PersonRow("f:2", "Jiří", "Šťastný", "004512", "Strojvedoucí", "js@example.org")
    ]


def test_a_second_job_is_a_second_row_but_a_repeat_is_not():
    rows = "Eva;Malá;1;operator;\nEva;Malá;1;dispecer;-\nEva;Malá;1;Operátor;"
    people = people_in((HEADER + rows).encode())
    assert [(person.job, person.email) for person in people] == [("operator", ""), ("dispecer", "")]


def test_every_bad_row_is_named():
    rows = [
        ("Eva;Malá;1;operator;", None),
        ("Jan;;2;operator;", "Příjmení"),
        ("Jan;Malý;1;operator;", "už má Eva Malá (f:2)"),
        ("Jan;Malý;4,51E+11;operator;", "zaokrouhlil"),
        ("Jan;Malý;#N/A;operator;", "není číslo průkazu"),
        ("Jan;Malý;NULL;operator;", "Chybí údaj „Číslo průkazu“"),
        ("Ji?í;Malý;3;operator;", "poškozená"),
        ("Jan;Malý;4;operator;jan(at)example.org", "e-mailová"),
    ]
    with pytest.raises(Refusal) as refused:
        people_in((HEADER + "\n".join(row for row, _ in rows)).encode())
    assert [p.where for p in refused.value.problems] == [f"f:{line}" for line in range(3, 10)]
    for problem, (_, words) in zip(refused.value.problems, rows[1:], strict=True):
        assert words in problem.message


@pytest.mark.parametrize(
    ("heading", "cell", "name"),
    [
        ("Jméno a příjmení", "doc. Ing.Jan Vzorek, Ph.D., MBA", "Jan;Vzorek"),
        ("Jméno a příjmení", "Mgr. et Mgr. Eva Malá Nová", "Eva;Malá Nová"),
        ("Jméno a příjmení", "Eva Marie Malá - Nová", "Eva Marie;Malá-Nová"),
        ("Jméno a příjmení", "Jan Vzorek ml.", "Jan;Vzorek ml."),
        ("Příjmení a jméno", "Malá Nová Eva Bc. DiS", "Eva;Malá Nová"),
        ("Příjmení a jméno", "Nguyen, Van Ba", "Van Ba;Nguyen"),
        ("Příjmení a jméno", "Pavel Petr", "Petr;Pavel"),
        ("Zaměstnanec", "Vzorek Jan", "Jan;Vzorek"),
        ("Zaměstnanec", "Jan Vzorek", "Jan;Vzorek"),
        ("Pracovník", "Xenie Pokusná", "Xenie;Pokusná"),
        ("Jméno", "VZOREK Kvido", "Kvido;VZOREK"),
        ("Jméno;Příjmení", "Ing. arch. Jan;Vzorek, CSc.", "Jan;Vzorek"),
        ("Jméno;Příjmení", "Ing;Malá Nová", "Ing;Malá Nová"),
    ],
)
def test_a_name_loses_its_titles_and_keeps_all_its_words(heading, cell, name):
    assert read(f"{heading};Průkaz;Funkce\n{cell};1;ttp")[0] == [f"{name};1;ttp"]


@pytest.mark.parametrize(
    ("heading", "cell", "words"),
    [
        ("Jméno a příjmení", "Eva Malá Nová", "f:2: „Eva Malá Nová“ se čte jako jméno „Eva“"),
        ("Jméno a příjmení", "Malá Eva", "vypadá to na opak"),
        ("Zaměstnanec", "Kvido Vzorek", "se čte příjmení a potom jméno"),
    ],
)
def test_a_guess_about_a_name_is_said(heading, cell, words):
    assert words in read(f"{heading};Průkaz;Funkce\n{cell};1;ttp")[1]


@pytest.mark.parametrize(
    "header",
    [
        "Zaměstnanec;;Číslo průkazu;Funkce\nJméno;Příjmení;;",
        "Osobní údaje;;Služební údaje;\nJméno;Příjmení;Číslo průkazu;Funkce",
        "Jméno;Příjmení;Číslo;Pracovní\n;;průkazu;zařazení",
        "Jméno;Příjmení;Průkaz;Funkce\n;;číslo;název",
        "Jméno;Příjmení;Průkaz;Funkce\n;;(šest číslic);(slovy)",
        "Stav k 1. 1. 2026\nZaměstnanec;;Služební průkaz;Pracovní\njméno;příjmení;číslo;zařazení",
    ],
)
def test_a_header_may_take_two_rows(header):
    assert read(f"{header}\n{JAN}")[0] == [JAN]


def test_a_heading_merged_over_two_columns_belongs_to_both():
    header = "Jméno;Příjmení;Průkaz;;Funkce\n;;platí do;číslo;"
    people, notes = read(f"{header}\nJan;Vzorek;2030;004512;Závorář")
    assert people == [JAN] and "Sloupec „Průkaz platí do“ se nečetl" in notes


@pytest.mark.parametrize(
    "row",
    [
        "Žst. Lipnov",
        "Středisko:;Sever",
        "Celkem za středisko;;12;12",
        "Sever celkem;;12",
        ";;12",
        "1;2;3;4",
        "Vypracovala:;Malá;Dne:;1. 1. 2026",
    ],
)
def test_a_row_that_is_no_person_is_named_and_left_out(row):
    people, notes = read(f"{HEADER}{row}\n{JAN}\nStrana;Celkem;7;ttp")
    assert people == [JAN, "Strana;Celkem;7;ttp"] and notes.startswith("f:2: Řádek „")


def test_a_person_with_no_card_is_not_taken_for_a_section():
    with pytest.raises(Refusal, match="f:2: Chybí údaj „Číslo průkazu“"):
        read(f"Útvar;{HEADER}Středisko Jih;Jan;Vzorek;;Závorář")


def test_a_card_that_was_exported_as_a_quantity_is_mended_or_noted():
    people, notes = read(f"{HEADER}Jan;Malý;4512,00;ttp\nEva;Malá;4 513;ttp")
    assert people == ["Jan;Malý;4512;ttp", "Eva;Malá;4 513;ttp"] and "tisíce" in notes


def test_a_later_header_may_order_its_columns_otherwise():
    people, _ = read(f"{HEADER}{JAN}\nPříjmení;Jméno;Průkaz;Funkce\nMalá;Eva;2;ttp")
    assert people == [JAN, "Eva;Malá;2;ttp"]


def test_a_job_under_merged_cells_belongs_to_the_person_above():
    people, notes = read(f"{HEADER}{JAN}\n;;;ttp")
    assert people == [JAN, "Jan;Vzorek;004512;ttp"] and "f:3: Funkce „ttp“" in notes


def test_whoever_has_a_date_of_leaving_is_named():
    _, notes = read(f"Datum ukončení PP;{HEADER}31.1.2024;{JAN}")
    assert "f:2: Jan Vzorek: „Datum ukončení PP“ je 31.1.2024" in notes


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Výpis\nKdo;Rod;Ev. č.;Co dělá\n", "kdo rod evc codela"),
        ("Kdo;;Ev. č.;Co dělá\nkřest;rod;;\n", "kdokrest kdorod evc codela"),
        ("", "sloupec1 sloupec2 sloupec3 sloupec4"),
    ],
)
def test_columns_of_any_name_or_none_can_be_mapped(header, names):
    keys = ["first_name", "last_name", "card_number", "job"]
    [table] = tables_in(read_document(f"{header}{JAN}".encode(), "f", COLUMNS).grids, {})
    assert table.questions and len(table.body) == 1
    assert read(header + JAN, dict(zip(names.split(), keys, strict=True)))[0] == [JAN]


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Příjmení a jméno, titul", "Vzorek Jan, Ing."),
        ("Titul, příjmení, jméno", "Ing. Vzorek Jan"),
        ("Titul, jméno a příjmení", "Ing. Jan Vzorek"),
        ("Jméno a příjmení vč. titulu", "Ing. Jan Vzorek"),
    ],
)
def test_the_heading_of_a_whole_name_may_mention_the_title(heading, name):
    assert read(f"{heading};Průkaz;Funkce\n{name};004512;Závorář")[0] == [JAN]
