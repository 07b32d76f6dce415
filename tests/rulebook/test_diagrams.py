import re
from dataclasses import replace

import pytest

from d3learn.refusal import Refusal
from d3learn.rulebook.diagrams import diagrams_for, load_diagrams
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import lesson_files
from d3learn.shipped import STATIC, content_files

EDITION = current_edition()


def test_every_picture_is_listed_and_belongs_to_topics_that_exist():
    diagrams = load_diagrams(EDITION)
    files = content_files(f"{EDITION.id}/diagrams/*.svg")
    assert {diagram.name for diagram in diagrams} == {path.stem for path in files}
    topics = {*EDITION.whole.topics, *(path.stem for path in lesson_files(EDITION))}
    assert {topic for diagram in diagrams for topic in diagram.topics} <= topics


@pytest.mark.parametrize("annex", ["p1", "p2", "p3", "p4"])
def test_each_annex_is_shown_filled_in_with_its_text_alternative(annex):
    (diagram,) = diagrams_for(EDITION, annex)
    assert "d-written" in diagram.svg
    assert f'role="img" aria-label="{diagram.alternative}"' in diagram.svg


def test_pictures_use_only_classes_of_the_stylesheet():
    styled = set(re.findall(r"\.(d-[\w-]+)", (STATIC / "css/drawings.css").read_text("utf-8")))
    for diagram in load_diagrams(EDITION):
        assert set(" ".join(re.findall('class="(.*?)"', diagram.svg)).split()) <= styled


@pytest.mark.parametrize(
    ("svg", "reason"),
    [
        ('<svg viewBox="0 0 1 1"><script/></svg>', "script"),
        ('<svg viewBox="0 0 1 1"><rect style="fill:red"/></svg>', "style"),
        ('<svg viewBox="0 0 1 1" onload="x"/>', "onload"),
        ("<svg/>", "viewBox"),
        ("<svg", "není platné SVG"),
    ],
)
def test_an_operator_s_picture_may_hold_shapes_only(svg, reason, tmp_path, monkeypatch):
    path = tmp_path / "content" / EDITION.id / "diagrams/dopravna.svg"
    path.parent.mkdir(parents=True)
    path.write_text(svg, encoding="utf-8")
    monkeypatch.setenv("D3LEARN_CONTENT", str(tmp_path))
    with pytest.raises(Refusal, match=f"dopravna.svg: .*{reason}"):
        load_diagrams(replace(EDITION))
