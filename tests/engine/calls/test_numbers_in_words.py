from random import Random

import pytest

from d3learn.engine.calls import compare_call, parse_call, say
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Refusal

LINE = shipped_line("lipnov")
SMALL = (
    "nula jedna dva tři čtyři pět šest sedm osm devět deset jedenáct dvanáct třináct čtrnáct"
    " patnáct šestnáct sedmnáct osmnáct devatenáct"
)
TENS = "- - dvacet třicet čtyřicet padesát šedesát sedmdesát osmdesát devadesát"
GENITIVE = {"nula": "nuly", "jedna": "jedné", "dva": "dvou", "dvě": "dvou", "tři": "tří"}
GENITIVE |= {"čtyři": "čtyř", "devět": "devíti", "sto": "sta", "stě": "set", "sta": "set"}
GENITIVE |= {"set": "set", "tisíc": "tisíc"}


def spelled(n):
    if n < 20:
        return SMALL.split()[n]
    if n < 100:
        head, rest = TENS.split()[n // 10], n % 10
    elif n < 1000:
        hundreds = {1: "sto", 2: "dvě stě", 3: "tři sta", 4: "čtyři sta"}
        head, rest = hundreds.get(n // 100, f"{spelled(n // 100)} set"), n % 100
    else:
        head, rest = f"{spelled(n // 1000)} tisíc", n % 1000
    return f"{head} {spelled(rest)}" if rest else head


def declined(n):
    return " ".join(GENITIVE.get(word, word + "i") for word in spelled(n).split())


def one_by_one(digits):
    return " ".join(spelled(int(digit)) for digit in digits)


def padded(n, width):
    return ("nula " * (width - len(str(n)))) + spelled(n)


def trains_said(n):
    yield from (spelled(n), spelled(n).replace(" ", ""), declined(n), one_by_one(str(n)))
    yield f"{n:,}".replace(",", " ")
    if n >= 1000:
        yield f"{spelled(n // 1000)} {padded(n % 1000, 3)}"


def times_said(time):
    hour, minute = divmod(time, 60)
    yield f"{spelled(hour)} {padded(minute, 2)}"
    yield f"{padded(hour, 2)} {padded(minute, 2)} hodin"
    yield f"{declined(hour)} hodin a {declined(minute)} minut"
    yield from (f"{hour}.{minute:02} hod.", f"{hour} h {minute} min", f"{hour}h{minute:02}")


def kilometres_said(metres):
    km, rest = divmod(metres, 1000)
    yield f"km {spelled(km)} celých {padded(rest, 3)}"
    yield f"kilometru {declined(km)} čárka {one_by_one(f'{rest:03}'.rstrip('0') or '0')}"
    yield f"{spelled(km)} celých {spelled(rest)} tisícin kilometru"
    yield f"{declined(km)} kilometrů {declined(rest)} metrů"
    yield from (f"{km},{rest:03} km", f"km{km}, {rest:03}")


def request(train="17501", time="v 9.25", to="Javorce"):
    return f"Může odjet vlak {train} {time} z Lipnova do {to}? Novák"


def test_any_train_reads_back_as_itself():
    chance = Random(1)
    for n in [
        *range(1, 130),
        *(chance.randrange(1, 10 ** chance.randint(3, 6)) for _ in range(500)),
    ]:
        for said in trains_said(n):
            call = parse_call(f"Zde Javorec, strojvedoucí vlaku {said} Novák", LINE)
            assert (call.facts["train"], call.hints) == (n, ()), said


def test_every_time_reads_back_as_itself():
    for time in range(1440):
        for said in times_said(time):
            assert parse_call(f"Vlak 1 v Javorci v {said} Malá", LINE).facts["time"] == time, said


def test_any_kilometre_reads_back_as_itself():
    chance = Random(2)
    for _ in range(300):
        metres = chance.randrange(400_000) // (step := chance.choice([1, 10, 100, 1000])) * step
        for said in kilometres_said(metres):
            call = parse_call(request(to=said), LINE)
            assert (call.facts["destination"], call.hints) == (metres / 1000, ()), said


def test_a_number_in_words_is_right_for_its_own_key_only():
    chance = Random(3)
    for _ in range(60):
        n, time, metres = (chance.randrange(100, top) for top in (99_999, 1440, 30_000))
        ways = (trains_said(n), times_said(time), kilometres_said(metres))
        train, clock, to = (chance.choice(list(said)) for said in ways)
        typed = request(train, f"v {clock}", to)
        facts = {"train": n, "time": time, "destination": metres / 1000}
        near = [{"train": n // 10}, {"train": n + 1}, {"time": time - (time % 10 or 10)}]
        for wrong in ({}, *near, {"destination": metres // 1000 - 1.0}):
            key = say("request", LINE, origin="Lipnov", surname="Novák", **facts | wrong)
            assert compare_call(key, typed, LINE).right == (not wrong), (key, typed)


@pytest.mark.parametrize(
    ("blank", "said", "value"),
    [
        ("train", "sto sedmdesát pět nula jedna", 17501),
        ("train", "osmdesát tři sta šestnáct", 80316),
        ("train", "dvacet osm sto šest", 28106),
        ("train", "jedenasedmdesát nula šest", 7106),
        ("train", "175 01", 17501),
        ("time", "ve 24.00", 0),
        ("time", "o půlnoci", 0),
        ("time", "v nula nula", 0),
        ("time", "ve dvacet čtyři hodin", 0),
        ("time", "v nula pět", 5),
        ("time", "v jednu hodinu", 60),
        ("time", "v devět", 540),
        ("time", "v 9 hodin", 540),
        ("time", "v devět pětadvacet", 565),
        ("time", "v půl desáté", 570),
        ("time", "ve tři čtvrtě na deset", 585),
        ("time", "ve dvacet jedna pět", 1265),
        ("to", "km osm tři", 8.3),
        ("to", "km dvacet pět", 25),
        ("to", "km dvacet, pět", 20.5),
        ("to", "km osm celých pět setin", 8.05),
        ("to", "kilometru osm a půl", 8.5),
    ],
)
def test_other_ways_to_say_a_number(blank, said, value):
    call = parse_call(request(**{blank: said}), LINE)
    assert (call.facts["destination" if blank == "to" else blank], call.hints) == (value, ())


@pytest.mark.parametrize(
    "text",
    [
        *(
            request(train=said)
            for said in ("sedmnáct set jedna", "nula", "175 011 2", "tisíc tisíc")
        ),
        *(request(time=f"v {said}") for said in ("24.05", "9.5", "9", "dvacet jedna", "9.25 km")),
        *(request(time=f"v {said}") for said in ("devět šedesát", "dvacet pět deset", "pět minut")),
        *(request(to=said) for said in ("8,3", "km", "km jedna dva tři", "km 8,3 hod.")),
        request(time="po půlnoci"),
        request(time=""),
        "Vlak 17501 v Javorci v devět dvacet pět",
        "Vlak 17501 v Javorci v devět hodin pět minut",
        "Vlak 17501 v Javorci devět",
        "Zde Javorec, strojvedoucí vlaku sedmnáct pět set jedna",
    ],
)
def test_a_doubtful_number_or_one_in_place_of_the_surname_is_refused(text):
    with pytest.raises(Refusal):
        parse_call(text, LINE)


def test_orders_take_numbers_in_words_too():
    pmd = "Jízda PMD z Olšinek do Vranětic dovolena od dvaceti tří hodin pěti minut do půlnoci"
    assert parse_call(pmd, LINE).text.endswith("od 23.05 hod. do 0.00 hod.")
    caution = "Jeďte k přejezdu v kilometru osm celých tři v ŽST Lipnov se zvýšenou opatrností"
    assert parse_call(caution, LINE).facts["km"] == 8.3


def test_a_surname_may_be_a_unit():
    assert parse_call("Vlak 1 v Javorci v 9.25. Hodina", LINE).facts["surname"] == "Hodina"
