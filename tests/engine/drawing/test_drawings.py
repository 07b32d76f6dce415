import re
from itertools import combinations
from random import Random
from xml.etree.ElementTree import fromstring

import pytest

from d3learn.engine.drawing import (
    Accident,
    Closure,
    Run,
    Shunting,
    TrainMark,
    track_diagram,
    train_graph,
)
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line, shipped_lines
from d3learn.refusal import Refusal
from d3learn.shipped import STATIC

LINE = shipped_line("lipnov")
TRAINS = [
    TrainMark(17501, "Vranětice"),
    TrainMark(17502, "Studená Lhotka", running=True),
    TrainMark(17504, "Kamenný Brod", at_board=True, ghost=True),
]


def busy_graph(line=LINE):
    first, second, third = (place.name for place in line.places[:3])
    runs = [Run(17501, [(first, 480), (second, 487)]), Run("PMD", [(third, 490), (9.0, 500)])]
    closures = [Closure((first, second), 500, 530)]
    return train_graph(
        line, runs, shunting=[Shunting(second, 488, 498)], closures=closures, now=505
    )


def with_class(markup, name):
    return [e for e in fromstring(markup).iter() if name in e.get("class", "").split()]


def box(shape):
    xs, ys = zip(
        *(map(float, pair.split(",")) for pair in shape.get("points").split()), strict=True
    )
    return min(xs), min(ys), max(xs), max(ys)


def test_the_text_alternative_says_where_each_train_is():
    markup = track_diagram(LINE, TRAINS, accident=Accident("Studená Lhotka", "Vranětice"))
    for picture in with_class(markup, "d-drawing"):
        assert picture.get("aria-label").endswith(
            "Přejezd v km 8,3. Vlak 17501 stojí ve Vraněticích na koleji 1."
            " Vlak 17502 jede ze Studené Lhotky do Vranětic."
            " Vlak 17504 domněle čeká před vjezdem do Javorce."
            " Nehoda v oddílu Vranětice – Studená Lhotka."
        )


def test_a_running_train_is_drawn_between_its_two_places():
    (upright,) = with_class(track_diagram(LINE, TRAINS), "d-upright")
    y = {text.text: float(text.get("y")) for text in upright.iter("text")}
    assert y["Vranětice"] < y["17502"] < y["Studená Lhotka"] < y["Javorec"] < y["17504"]


@pytest.mark.parametrize("line", shipped_lines().values(), ids=lambda line: line.id)
def test_trains_never_cover_each_other_or_leave_the_picture(line):
    chance = Random(1)
    for _ in range(30):
        places = chance.choices(line.places[1:-1], k=5)
        trains = [TrainMark(n, p.name, running=chance.random() < 0.5) for n, p in enumerate(places)]
        markup = track_diagram(line, trains, accident=Accident(places[0].name), crop=True)
        for picture in with_class(markup, "d-drawing"):
            boxes = [box(shape) for shape in picture.iter() if shape.get("class") == "d-body"]
            assert len(boxes) == 6
            width, height = float(picture.get("width")), float(picture.get("height"))
            assert all(min(b) >= 0 and b[2] <= width and b[3] <= height for b in boxes)
            for a, b in combinations(boxes, 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_cropping_keeps_the_neighbours_of_the_trains():
    markup = track_diagram(LINE, TRAINS[:1], crop=True)
    shown = [place.name for place in LINE.places if place.name in markup]
    assert shown == ["Olšinky", "Vranětice", "Studená Lhotka"]


@pytest.mark.parametrize(
    ("train", "reason"),
    [
        (TrainMark(1, "Praha"), "na trati není"),
        (TrainMark(1, "Javorec", track=7), "není kolej 7"),
        (TrainMark(2, "Lipnov", running=True), "žádný oddíl nevede"),
    ],
)
def test_a_train_that_cannot_be_there_is_refused(train, reason):
    with pytest.raises(Refusal, match=reason):
        track_diagram(LINE, [train])


def test_the_graph_draws_shunting_level_and_names_everything_that_has_a_colour():
    markup = busy_graph()
    (shunting,) = with_class(markup, "d-shunting")
    assert box(shunting)[1] == box(shunting)[3] == box(with_class(markup, "d-run")[0])[3]
    assert len(with_class(markup, "d-pmd")) == len(with_class(markup, "d-closure")) == 1
    assert {"17501", "PMD", "posun", "výluka"} <= {t.text for t in fromstring(markup).iter("text")}
    assert "Výluka Lipnov – Olšinky od 8.20 do 8.50." in markup


def test_a_graph_may_be_empty_but_not_endless():
    assert "Kamenný" in train_graph(LINE, [Run(1, [])])
    with pytest.raises(Refusal, match="48 hodin"):
        train_graph(LINE, [Run(1, [("Lipnov", 0), ("Olšinky", 10**9)])])


def test_names_stay_text_and_every_class_is_in_the_stylesheet():
    data = LINE.to_mapping()
    data["places"][1]["name"] = '"><b>&'
    line = Line.from_mapping(data)
    trains = [TrainMark("<b>", '"><b>&'), *TRAINS]
    styled = set(re.findall(r"\.(d-[\w-]+)", (STATIC / "css/drawings.css").read_text("utf-8")))
    for markup in (track_diagram(line, trains, accident=Accident("Javorec")), busy_graph(line)):
        elements = list(fromstring(markup).iter())
        assert any(element.text == '"><b>&' for element in elements)
        assert not any(e.tag in ("b", "style") or "style" in e.attrib for e in elements)
        assert {name for e in elements for name in e.get("class", "").split()} <= styled
