import pytest

from d3learn.rulebook.markup import render_markdown


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "[klik](javascript:alert(1))",
        "[klik](data:text/html,x)",
        "![obrázek](https://example.org/a.png)",
    ],
)
def test_markdown_brings_no_script_and_loads_nothing(text):
    html = render_markdown(text)
    assert not any(part in html for part in ("<script", "<img", 'href="javascript', 'href="data'))


def test_an_article_of_ours_is_linked_and_one_of_another_regulation_is_not():
    html = render_markdown("Viz čl. 263 a čl. 41 předpisu Z2.", lambda topic: f"/k/{topic}")
    assert 'href="/k/263"' in html
    assert "/k/41" not in html
