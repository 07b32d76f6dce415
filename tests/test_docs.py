"""The documentation points only at what exists."""

import re
from dataclasses import fields
from pathlib import Path
from urllib.parse import unquote

from d3learn.settings import Settings

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text("utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", prose(page))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_cited_test_exists():
    """A bare `::test_name` is in the file cited before it."""
    cited = []
    for page in PAGES:
        file = None
        pattern = r"(tests/[\w/]+\.py)(?:::(\w+))?|`::(\w+)"
        for path, name, further in re.findall(pattern, page.read_text("utf-8")):
            file = ROOT / path if path else file
            cited.append((page.name, file, name or further))
    assert cited
    assert [
        (page, file.name, name)
        for page, file, name in cited
        if not file.exists() or (name and f"def {name}(" not in file.read_text("utf-8"))
    ] == []


def test_every_relative_link_leads_to_a_file_and_a_heading():
    links = [
        (page, unquote(link))
        for page in PAGES
        for link in re.findall(r"\]\((?![a-z]+:)([^)\s]+)", prose(page))
    ]

    def resolves(page, link):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        return target.exists() and (not anchor or anchor in anchors(target))

    assert links
    assert [(page.name, link) for page, link in links if not resolves(page, link)] == []


def test_the_settings_page_lists_exactly_the_variables_that_are_read():
    def variables(path):
        return set(re.findall(r"D3LEARN_[A-Z][A-Z_]*", path.read_text("utf-8")))

    read = {f"D3LEARN_{field.name.upper()}" for field in fields(Settings)}
    for folder in ("d3learn", "tests", "benchmarks"):
        read = read.union(*map(variables, (ROOT / folder).rglob("*.py")))
    assert variables(ROOT / "docs/settings.md") == read
