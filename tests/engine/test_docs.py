import re
from pathlib import Path

from d3learn.engine.actions import ACTIONS, What
from d3learn.engine.orders import PARTS
from d3learn.engine.rules import RULES
from d3learn.engine.scenarios.shipped import read_scenario
from d3learn.engine.script import Script
from d3learn.reading.yaml_file import read_yaml
from d3learn.rulebook.edition import load_edition

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = (DOCS / "engine.md").read_text(encoding="utf-8")


def table():
    text = (DOCS / "rules.md").read_text(encoding="utf-8")
    for articles, rules, note in re.findall(r"^\| (\d[^|]*)\|([^|]*)\|([^|]*)\|$", text, re.M):
        for first, last in re.findall(r"(\d+)(?:–(\d+))?", articles):
            for article in range(int(first), int(last or first) + 1):
                yield article, set(re.findall(r"`(\w+)`", rules)), note.strip()


def test_every_article_in_use_has_its_rules_or_a_reason():
    rows = list(table())
    assert sorted(article for article, *_ in rows) == sorted(load_edition("d3-2014").articles)
    for article, rules, note in rows:
        assert rules == {rule.id for rule in RULES.values() if article in rule.articles}, article
        assert rules or note, article


def test_the_manual_names_every_step_event_and_part_of_an_order():
    words = set(re.findall(r"[`{](\w+)", MANUAL))
    assert {*ACTIONS, *What, *PARTS} - words == set()


def test_the_manuals_examples_work():
    script, scenario = (text.encode() for text in re.findall(r"```yaml\n(.*?)```", MANUAL, re.S))
    *_, last = Script.from_mapping(read_yaml(script, "")).replay()
    assert last.findings[0].text in MANUAL and last.accidents[0].text in MANUAL
    assert read_scenario(scenario, "").id == "pozdni-protivlak"
