import json
import unicodedata

import pytest
from click.testing import CliRunner

from d3learn.commands import main
from d3learn.engine.calls import parse_call
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Refusal

LINE = shipped_line("lipnov")
CROSS = (
    "S vlakem číslo 17502 křižujete v Javorci, kde vám určuji kolej číslo jedna."
    " Jednejte jako vlak první! Vlaku číslo 17502 určuji v Javorci kolej číslo dvě. Sýkora"
)
ARRIVAL = "Vlak 17501 ve Vraněticích v 9.25."
TAIL = "Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně"


def refusal_of(text):
    with pytest.raises(Refusal) as refused:
        parse_call(text, LINE)
    return str(refused.value)


@pytest.mark.parametrize(
    ("article", "text"),
    [
        (163, "V dopravně Javorec nebyly vráceny vydané náhradní klíče"),
        (179, "Sepište rozkaz PvD3 pro vlak 17503!"),
        (213, "Zde Studená Lhotka, strojvedoucí vlaku 17501 Novák"),
        (213, "Zde km 8,3, strojvedoucí vlaku 17501 Malá-Horká"),
        (213, "Zde dirigující dispečer Sýkora"),
        (213, "Zde Kamenný Brod, výpravčí Horák"),
        (261, f"{ARRIVAL} Novák"),
        (261, f"{ARRIVAL} Rozuměl Sýkora"),
        (261, f"{ARRIVAL} Rozuměla Malá"),
        (262, "Vlak 17502 v Javorci. Sýkora"),
        (262, "Vlak 17502 v Javorci. Rozuměl Horák"),
        (
            264,
            "Může odjet vlak 17501 v 5.16 z Lipnova do Javorce"
            " a zpět jako vlak 17502 do Olšinek? Malá",
        ),
        (264, "Může odjet vlak 87501 v 10.14 z Lipnova do km 2,4 a zpět do Lipnova? Malá"),
        (264, "Může odjet vlak 87502 ve 13.20 z km 15,1 do Vranětic? Malá"),
        (265, "Ano, vlak 87501 může odjet ve 12.45 z Vranětic do km 15,1. Sýkora"),
        (265, "Nikoliv čekejte. Sýkora"),
        (266, f"{ARRIVAL} Může odjet vlak 17501 v 9.32 z Vranětic do Studené Lhotky? Novák"),
        (272, "Do Olšinek vjíždějte se zřetelem na předchozí vlak 17501 podle rozhledových poměrů"),
        (288, "Ohlašovací povinnost nařízena v dopravnách D3 Olšinky, Studená Lhotka a Javorec"),
        (288, "Ohlašovací povinnost zrušena v dopravně D3 Olšinky"),
        (288, "Ve Studené Lhotce můžete projet"),
        (316, CROSS),
        (316, CROSS.replace(" Jednejte jako vlak první!", "")),
        (316, CROSS.replace("17502", "PMD")),
        (316, "S vlakem číslo 17502 křižujete v Kamenném Brodě. Sýkora"),
        (316, "Správně, konec"),
        (330, "Vlak číslo 17503 předjíždí vlak číslo 87501 v Lipnově. Sýkora"),
        (339, "V Javorci nebudete dostižen vlakem 17503"),
        (339, "V Javorci dostihnete vlak 87501"),
        (433, "V Olšinkách pojedete na kolej obsazenou vozidly"),
        (434, "V Olšinkách pojedete na kolej obsazenou vozidly-současné vjezdy"),
        (477, TAIL),
        (477, f"{ARRIVAL} {TAIL}. Novák"),
        (477, f"{ARRIVAL} Novák. {TAIL}."),
        (
            477,
            "V Javorci je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Malá",
        ),
        (90, "Jeďte k přejezdu v km 8,3 mezi Olšinkami a Vraněticemi se zvýšenou opatrností!"),
    ],
)
def test_a_prescribed_wording_is_known_by_its_article(article, text):
    call = parse_call(text, LINE)
    assert (call.article, call.hints) == (article, ())


@pytest.mark.parametrize(
    "text",
    [
        "vlak 17501 ve vraneticich v 9:25 novak",
        "  VLAK 17501, VE VRANĚTICÍCH V 09.25!NOVÁK. ",
        "„Vlak\u00a017501 ve\u00a0Vraně\u00adticích v 9 25\nNovák“",
        unicodedata.normalize("NFD", f"{ARRIVAL} Novák"),
    ],
)
def test_case_diacritics_and_punctuation_are_forgiven(text):
    call = parse_call(text, LINE)
    assert (call.facts["at"], call.facts["time"], call.hints) == ("Vranětice", 565, ())


@pytest.mark.parametrize(
    ("typed", "proper"),
    [
        ("v Vranětice v 9.25", "ve Vraněticích"),
        ("Vranětice v 9.25", "ve Vraněticích"),
        ("v Kamenném Brodu v 9.25", "v Kamenném Brodě"),
        ("ve Studený Lhotce v 9.25", "ve Studené Lhotce"),
        ("v Javorci v 12.45", "ve 12.45"),
    ],
)
def test_a_wrong_case_form_or_preposition_earns_a_hint(typed, proper):
    (hint,) = parse_call(f"Vlak 17501 {typed}. Novák", LINE).hints
    assert hint.startswith(f"Česky se říká „{proper}“")


@pytest.mark.parametrize(
    ("text", "article", "fault"),
    [
        ("Vlak 17501 dorazil do Vranětic v 9.25. Novák", 261, "Navíc je „dorazil do“."),
        ("Můžu odjet z Javorce do Studené Lhotky? Malá", 264, "Místo „Můžu“ má být „Může“."),
        ("Ano, vlak 17502 může odjet. Sýkora", 265, "Chybí „‹v kolik› ‹odkud› ‹kam›“."),
        ("Zde dirigující dispečer Sýkora Novák", 213, "Navíc je"),
        ("Zde dirigující dispečer Sýkora. Ne, čekejte. Sýkora", 265, "Místo „Ne“"),
        ("Ne, čekejte. Sýkora", 265, "Místo „Ne“ má být „Nikoliv“."),
        ("Vlak 17501 ve Vraněticích v 25.70. Novák", 261, "mezi 0.00 a 23.59"),
        ("Vlak 17501 v Lubenci v 9.25. Novák", 261, "musí ležet na této trati"),
        (ARRIVAL, 261, "Chybí „‹příjmení›“."),
        (f"{ARRIVAL} Rozuměl", 261, "‹příjmení›"),
        ("Může vlak 17502 odjet v 9.45 z Javorce do Lipnova? Malá", 264, "Chybí „odjet“."),
        ("Může odjet vlak 17502 v 9.45 do Lipnova z Javorce? Malá", 264, "Navíc je"),
        (CROSS.replace("jedna", "1"), 316, "slovem (čl. 182)"),
        (CROSS.replace("určuji v Javorci", "určuji v Olšinkách"), 316, "pokaždé stejné"),
    ],
)
def test_a_refusal_shows_the_nearest_wording_and_the_difference(text, article, fault):
    message = refusal_of(text)
    assert f"čl. {article} " in message
    assert fault in message


def test_only_a_crossing_in_a_station_goes_without_tracks():
    assert "čl. 316" in refusal_of("S vlakem číslo 17502 křižujete v Javorci. Sýkora")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "prázdný"),
        ("?!", "prázdný"),
        ("ahoj", "nepodobá"),
        ("a" * 601, "600"),
        ("a " * 101, "100"),
    ],
)
def test_what_is_no_call_at_all_is_refused_with_the_reason(text, reason):
    assert reason in refusal_of(text)


def test_two_names_with_one_stem_stay_apart():
    data = LINE.to_mapping()
    data["places"][1] |= {
        "name": "Lipnová",
        "at": "v Lipnové",
        "from": "z Lipnové",
        "to": "do Lipnové",
    }
    data["places"][0] |= {"at": "v Lipnovu", "from": "z Lipnovu", "to": "do Lipnovu"}
    line = Line.from_mapping(data)
    assert parse_call("Vlak 1 v Lipnové. Malá", line).facts["at"] == "Lipnová"
    assert parse_call("Vlak 1 v Lipnovu. Malá", line).facts["at"] == "Lipnov"


def test_the_command_gives_article_train_and_time_or_status_1():
    def run(text):
        result = CliRunner().invoke(main, ["phrase", "parse", text, "--line", "lipnov", "--json"])
        return result.exit_code, json.loads(result.stdout)

    status, data = run(f"{ARRIVAL} Novák")
    assert (status, data["article"], data["train"], data["time"]) == (0, 261, 17501, "09:25")
    assert not {"train", "time"} & set(run("Správně, konec")[1])
    status, data = run("Ne, čekejte. Sýkora")
    assert (status, data["errors"][0]["where"]) == (1, "text")
