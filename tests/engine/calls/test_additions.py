"""What may stand around a call: the introduction before it, and a refusal's reason after it."""

import pytest

from d3learn.engine.calls import compare_call, parse_call
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Refusal

LINE = shipped_line("lipnov")
DRIVER = "Zde Vranětice, strojvedoucí vlaku 17501 Novák."
DISPATCHER = "Zde dirigující dispečer Sýkora."
STATION = "Zde Kamenný Brod, výpravčí Horák."
ARRIVAL = "Vlak 17501 ve Vraněticích v 9.25. Novák"
CONSENT = "Ano, vlak 17501 může odjet v 9.30 z Vranětic do Javorce. Sýkora"
WAIT = "Nikoliv čekejte. Sýkora"


@pytest.mark.parametrize(
    ("opening", "key"),
    [
        (DRIVER, ARRIVAL),
        (DRIVER, "Může odjet vlak 17501 v 9.30 z Vranětic do Javorce? Novák"),
        (DISPATCHER, CONSENT),
        (DISPATCHER, f"{WAIT}. Oddíl je obsazen."),
        (DISPATCHER, "Sepište rozkaz PvD3 pro vlak 17503!"),
        (STATION, "Vlak 17501 v Kamenném Brodě v 9.25. Horák"),
        (STATION, "Vlak 17502 v Javorci. Rozuměl Horák"),
    ],
)
def test_a_speaker_may_introduce_the_call(opening, key):
    typed = f"{opening} {key}"
    call = parse_call(typed, LINE)
    assert (call.wording, call.text) == (parse_call(key, LINE).wording, typed)
    assert compare_call(key, typed, LINE).right
    assert compare_call(typed, typed.lower(), LINE).right
    assert not compare_call(typed, key, LINE).right
    assert not compare_call(opening, typed, LINE).right


@pytest.mark.parametrize(
    ("due", "said"), [("17501", "17503"), ("Vranětice", "Javorec"), ("Novák", "Malá")]
)
def test_an_introduction_must_agree_with_its_call(due, said):
    typed = f"{DRIVER.replace(due, said)} {ARRIVAL}"
    with pytest.raises(Refusal, match="nesouhlasí"):
        parse_call(typed, LINE)
    assert compare_call(ARRIVAL, typed, LINE).faults == (f"Místo „{said}“ má být „{due}“.",)


@pytest.mark.parametrize(
    "reason",
    [
        ". Oddíl je obsazen vlakem 17502.",
        ", výluka",
        " Oddíl je obsazen",
        ". Nejdřív smí jet vlak 17502.",
        ". Odjet můžete, až přijede vlak 17502.",
    ],
)
def test_a_refusal_may_give_any_reason(reason):
    assert parse_call(WAIT + reason, LINE).facts["surname"] == "Sýkora"
    assert compare_call(WAIT, WAIT + reason, LINE).right
    assert compare_call(WAIT, f"{DISPATCHER} {WAIT}{reason}", LINE).right
    assert not compare_call("Nikoliv čekejte. Horák", WAIT + reason, LINE).right
    assert not compare_call(f"{WAIT}. Oddíl je obsazen vlakem 17504.", WAIT + reason, LINE).right


def test_a_reason_needs_no_punctuation():
    assert compare_call(WAIT, "nikoliv cekejte sykora oddil je obsazen", LINE).right


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        (ARRIVAL, f"Tady strojvedoucí vlaku 17501. {ARRIVAL}"),
        (ARRIVAL, f"Zde Vranětice, strojvedoucí vlaku 17501. {ARRIVAL}"),
        (ARRIVAL, f"Zde Vranětice, výpravčí Novák. {ARRIVAL}"),
        (ARRIVAL, f"Zde dirigující dispečer Novák. {ARRIVAL}"),
        (ARRIVAL, f"{DRIVER} {DRIVER} {ARRIVAL}"),
        (ARRIVAL, f"{DRIVER} Jsme tady."),
        (ARRIVAL, f"{ARRIVAL}. Oddíl je volný."),
        (CONSENT, f"{DRIVER.replace('Novák', 'Sýkora')} {CONSENT}"),
        (CONSENT, f"{STATION.replace('Horák', 'Sýkora')} {CONSENT}"),
        (WAIT, "Nikoliv čekejte. Oddíl je obsazen."),
        (WAIT, "Nikoliv čekejte. Přijede vlak 17502."),
        (WAIT, "Nikoliv čekejte, oddíl je obsazen. Sýkora"),
        (WAIT, f"{WAIT} Novák"),
        (WAIT, f"{WAIT}. {CONSENT}"),
        (WAIT, f"{WAIT}. Tak tedy jeďte."),
    ],
)
def test_no_other_addition_makes_a_call(key, typed):
    with pytest.raises(Refusal):
        parse_call(typed, LINE)
    assert not compare_call(key, typed, LINE).right
