import pytest

from d3learn.reading.people_file import PersonRow, read_people
from d3learn.refusal import Refusal

HEADER = "Jméno;Příjmení;Číslo průkazu;Funkce;E-mail\n"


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
    assert read_people(text.encode("cp1250"), "f") == [
        PersonRow("f:2", "Jiří", "Šťastný", "004512", "Strojvedoucí", "js@example.org")
    ]


def test_a_second_job_is_a_second_row_but_a_repeat_is_not():
    rows = "Eva;Malá;1;operator;\nEva;Malá;1;dispecer;-\nEva;Malá;1;Operátor;"
    people = read_people((HEADER + rows).encode(), "f")
    assert [(person.job, person.email) for person in people] == [("operator", ""), ("dispecer", "")]


def test_every_bad_row_is_named():
    rows = [
        ("Eva;Malá;1;operator;", None),
        ("Jan;;2;operator;", "Příjmení"),
        ("Jan;Malý;1;operator;", "už má Eva Malá (f:2)"),
        ("Jan;Malý;4,51E+11;operator;", "zaokrouhlil"),
        ("Jan;Malý;#N/A;operator;", "není číslo průkazu"),
        ("Ji?í;Malý;3;operator;", "poškozená"),
        ("Jan;Malý;4;operator;jan(at)example.org", "e-mailová"),
    ]
    with pytest.raises(Refusal) as refused:
        read_people((HEADER + "\n".join(row for row, _ in rows)).encode(), "f")
    assert [p.where for p in refused.value.problems] == [f"f:{line}" for line in range(3, 9)]
    for problem, (_, words) in zip(refused.value.problems, rows[1:], strict=True):
        assert words in problem.message


def test_a_name_of_three_words_is_not_split_by_guessing():
    with pytest.raises(Refusal, match=r"f:2: .*dvou sloupců"):
        read_people("Jméno a příjmení;Průkaz;Funkce\nEva Malá Nová;1;operator".encode(), "f")
