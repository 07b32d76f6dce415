import json
import re
from random import Random

import pytest

from d3learn.engine.exploring.moves import Umpire
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line
from d3learn.questions.family import is_whole
from d3learn.questions.generators import GENERATORS, suits, twins
from d3learn.questions.generators.judging import key_of, stages
from d3learn.questions.question import Exhibit, Question
from d3learn.questions.soundness import check_question, exhibit_drawing
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.seats import Seat

JOBS = {Seat.DRIVER: "strojvedouci", Seat.DISPATCHER: "dispecer"}
SHIPPED = [
    shipped_line(line_id).model_copy(update={"report_everywhere": everywhere})
    for line_id in ("lipnov", "brezova", "hradistany")
    for everywhere in (True, False)
]
BREZOVA = SHIPPED[2]

# Read from the regulation: the rules that a family turns on, and how each twin's key begins.
_WINDOW = "request_in_time", "V", "V", "V"
_BOARD = "second_train_waits_for_call", "V", "V", "Až na pokyn"
_CROSSING = "ask_after_opposing_train", "V", "V", "V"
_SHUNTING = "departing_train_clears_first", "V", "V", "V"
_TRACKS = "order_gives_each_train_a_track", "Kolej vlaku", "Jen kolej", "Kolej žádného"
_ENDING = "needless_stop_is_lifted", "Nic", "Pořadí", "Že se před"
EXPECTED = {
    "cas-zadosti": _WINDOW,
    "posledni-cas-zadosti": _WINDOW,
    "cas-prijeti-zadosti": _WINDOW,
    "posledni-cas-prijeti-zadosti": _WINDOW,
    "zadost-pri-vjezdu-protivlaku": _CROSSING,
    "prijeti-zadosti-pri-krizovani": _CROSSING,
    "zadost-po-krizovani": ("throat_is_reported_clear", "Hned, bez", "Hned, jakmile", "Až v"),
    "kdo-hlasi-prijezd": ("report_matches_the_tail", "Ohlásím ho", "Ohlásí ho", "Nahradí ho"),
    "nasledny-vlak": ("following_train_is_protected", "Ano, i bez", "Ano, ale", "Ne"),
    "hlaseni-pro-nasledny": ("following_train_is_protected", "Nic", "Že opustil", "Že dojel"),
    "koleje-v-rozkazu": _TRACKS,
    "urceni-koleji": _TRACKS,
    "jizda-za-koncicim-vlakem": _ENDING,
    "za-koncicim-vlakem": _ENDING,
    "pokyn-k-vjezdu": ("stop_for_another_track", "Až na", "Před lichoběžníkovou", "Před krajní"),
    "cekani-u-tabulky": _BOARD,
    "druhy-vlak-bez-pokynu": _BOARD,
    "zpozdeny-vjezd": (
        "late_first_train_enters_on_sight",
        "Minout ji smím, dál",
        "Minout ji smím a",
        "Minout ji nesmím",
    ),
    "zpusob-vjezdu": (
        "on_sight_to_obstructed_track on_sight_from_the_board",
        "Jen zastavení",
        "Jen jízdu",
        "Obojí",
    ),
    "rozkaz-o-vozidlech": ("told_of_vehicles_in_dopravna", "Že vlak pojede", "Jen o tom", "Žádný"),
    "zadost-o-posun": _SHUNTING,
    "prijeti-zadosti-o-posun": _SHUNTING,
    "soucasny-posun": ("one_driver_shunts", "Ano, i za", "Ano, ale", "Ne"),
}
each_generator = pytest.mark.parametrize("generator", GENERATORS.values(), ids=GENERATORS)


def random_place(chance, name, km, kind):
    place = {"name": name, "km": km, "kind": kind}
    place |= {"at": f"v {name}", "from": f"z {name}", "to": f"do {name}"}
    tracks = chance.sample(range(1, 9), chance.choice((1, 2, 2, 3)))
    place |= {"tracks": tracks, "odd_track": tracks[0], "even_track": chance.choice(tracks)}
    if kind != "dopravna":
        return place
    manipulation = [9] if chance.random() < 0.3 else []
    if len(tracks + manipulation) > 1:
        place |= {
            "manipulation_tracks": manipulation,
            "dead_end_tracks": [chance.choice(tracks)] if chance.random() < 0.15 else [],
            "switches": chance.choice(("hand", "self_restoring")),
            "meetings": chance.random() < 0.8,
            "simultaneous_entries": chance.random() < 0.6,
        }
    return place | {"always_report": chance.random() < 0.2}


def random_line(seed):
    chance = Random(seed)
    ends = [chance.choice(("dispatching", "adjacent")), chance.choice(("adjacent", "dopravna"))]
    chance.shuffle(ends)
    kinds = [ends[0], *["dopravna"] * chance.randrange(1, 6), ends[1]]
    kms = sorted(chance.sample(range(60), len(kinds)), reverse=chance.random() < 0.3)
    places = [random_place(chance, f"Ves {n}", kms[n], kind) for n, kind in enumerate(kinds)]
    crossing = {"km": (kms[1] + kms[2]) / 2, "checked_at": ["Ves 1"]}
    return Line.from_mapping(
        {
            "id": f"trat-{seed}",
            "name": "Vlastní trať",
            "report_everywhere": chance.random() < 0.5,
            "speed": chance.randrange(20, 90),
            "places": places,
            "crossings": [crossing],
        }
    )


def key_text(question):
    return next(option.text for option in question.options if option.correct)


def minutes(text):
    hour, minute = re.search(r"(\d+)\.(\d\d)", text).groups()
    return 60 * int(hour) + int(minute)


@pytest.mark.parametrize("seat", JOBS)
def test_each_shipped_line_has_eleven_generators_and_every_kind_of_exhibit_for_a_seat(seat):
    own = [generator for generator in GENERATORS.values() if generator.seat is seat]
    for line in SHIPPED:
        suited = [generator for generator in own if suits(generator, line)]
        assert len(suited) >= 11
        assert {twins(g, line, 1)[0].exhibit.kind for g in suited} == {"table", "form", "track"}


@each_generator
def test_a_generator_cites_only_what_its_job_must_know(generator):
    scope = current_edition().job(JOBS[generator.seat]).scope
    assert scope.level(map(str, generator.articles))


@each_generator
def test_on_any_line_that_suits_it_gives_whole_families_with_the_regulations_keys(generator):
    lines = [line for line in (*SHIPPED, *map(random_line, range(40))) if suits(generator, line)]
    assert len(lines) > len(SHIPPED)
    for seed, line in enumerate(lines):
        family = twins(generator, line, seed)
        assert is_whole(family)
        for question, key in zip(family, EXPECTED[generator.id][1:], strict=True):
            assert key_text(question).startswith(key), line
            assert question.family == f"generator-{generator.id}"
            assert question.seats == (generator.seat,)
            assert set(question.articles) <= set(generator.articles)
            assert question.explanation.startswith(f"Čl. {question.articles[0]}")
            assert not re.search(r"None|[{}]|  ", question.text)
            check_question(question, current_edition())


@each_generator
def test_a_key_changes_when_the_rule_behind_it_is_waived(generator):
    lenient = Umpire(waived=EXPECTED[generator.id][0].split())
    staged = next(
        found
        for stage in stages(generator, BREZOVA, 3)
        if stage.beyond and (found := generator.stage(stage, generator.seat))
    )
    assert {key_of(twin) for twin in staged} == {"a", "b", "c"}
    assert [key_of(twin, lenient) for twin in staged] != [key_of(twin) for twin in staged]


@each_generator
def test_a_seed_always_gives_the_same_twins_and_other_seeds_give_others(generator):
    assert twins(generator, BREZOVA, 7) == twins(generator, BREZOVA, 7)
    assert len({twins(generator, BREZOVA, seed)[0].text for seed in range(10)}) >= 9


@pytest.mark.parametrize(("asked", "notice"), [("cas-zadosti", 10), ("posledni-cas-zadosti", 1)])
def test_the_time_for_a_request_moves_with_the_departure_in_the_timetable(asked, notice):
    for question in twins(GENERATORS[asked], BREZOVA, 5):
        departure = question.exhibit.rows[1][question.exhibit.columns.index("Odjezd")]
        assert minutes(departure) - minutes(key_text(question)) == notice


@pytest.mark.parametrize(
    ("asked", "event"),
    [
        ("zadost-pri-vjezdu-protivlaku", "zastaví celý"),
        ("prijeti-zadosti-pri-krizovani", "zastaví celý"),
        ("zadost-o-posun", "sjede posledním vozem"),
        ("prijeti-zadosti-o-posun", "sjede posledním vozem"),
    ],
)
def test_the_key_of_a_timeline_is_the_minute_of_the_event_that_the_regulation_names(asked, event):
    for seed, line in enumerate(SHIPPED):
        for question in twins(GENERATORS[asked], line, seed):
            assert f"{key_text(question).lower().rstrip('.')} {event}" in question.text
            assert all(option.text.lower()[:-1] in question.text for option in question.options)


def test_the_wait_at_the_board_runs_from_the_stop():
    for question in twins(GENERATORS["cekani-u-tabulky"], BREZOVA, 5)[:2]:
        assert minutes(key_text(question)) - minutes(question.text) == 5


def test_a_line_with_no_second_train_is_not_asked_about_one():
    allowing = [place.model_copy(update={"simultaneous_entries": True}) for place in BREZOVA.places]
    line = BREZOVA.model_copy(update={"places": tuple(allowing)})
    assert not suits(GENERATORS["cekani-u-tabulky"], line)
    with pytest.raises(Refusal, match="nelze na trati"):
        twins(GENERATORS["cekani-u-tabulky"], line, 1)


def test_a_stored_diagram_needs_no_line_but_its_own():
    generator = GENERATORS["soucasny-posun"]
    line = next(line for line in map(random_line, range(40)) if suits(generator, line))
    question = twins(generator, line, 1)[0]
    stored = Question.model_validate(json.loads(json.dumps(question.as_mapping())))
    assert stored == question
    assert exhibit_drawing(stored.exhibit) == exhibit_drawing(question.exhibit)
    assert stored.exhibit.trains[0].at in exhibit_drawing(stored.exhibit)


def test_a_diagram_stored_with_only_the_name_of_its_line_is_still_drawn():
    stored = {"kind": "track", "caption": "Trať", "trains": [{"number": 17501, "at": "Olšinky"}]}
    assert "Vranětice" in exhibit_drawing(Exhibit.model_validate(stored))
