"""Markdown to safe HTML, with the lessons' labelled blocks and links to articles."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from html import escape
from typing import Any

import nh3
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.container import container_plugin

from d3learn.rulebook.scope import annex_topic

BLOCKS = {
    "wording": "Znění",
    "why": "Proč (naše úvaha, ne text předpisu)",
    "example": "Příklad",
    "footnote": "Poznámka pod čarou (informativní znalost)",
    "superseded": "Pozor, pozdější praxe je jiná",
}

TopicUrl = Callable[[str], str | None]

# A reference followed by another regulation's name, as in "čl. 41 předpisu Z2", is not ours.
_REFERENCE = re.compile(
    r"(?<!PND3\s)(?<!zruš\.\s)(?:\b[Čč]l\.\s(\d+)|\b[Pp]řílo(?:ha|hy|hu|ze|hou)\s(\d+))\b"
    r"(?!\s(?:předpisu\s)?(?:SŽDC\s|SŽ\s)?(?:\(ČD\)\s)?(?:D[127]|Z[12]|PND3))"
)
_ONE_LETTER_WORD = re.compile(r"(?<!\w)([kosuvzKOSUVZAI]|čl\.) ")


def render_markdown(text: str, topic_url: TopicUrl | None = None) -> str:
    """`topic_url` gives the address of an article's or annex's lesson, if it has one."""
    html = _MARKDOWN.render(text, {"topic_url": topic_url})
    return nh3.clean(
        html,
        attributes={"a": {"href"}, "div": {"class", "tabindex"}, "p": {"class"}, "ol": {"start"}},
        url_schemes={"https", "http", "mailto"},
    )


def plain_text(text: str) -> str:
    """The words of a Markdown text, for search."""
    inline = [token for token in _MARKDOWN.parse(text) if token.type == "inline"]
    return "\n".join(
        "".join(" " if "break" in c.type else c.content for c in token.children or [])
        for token in inline
    )


def _block(name: str, _renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    if tokens[index].nesting < 0:
        return "</div>\n"
    return f'<div class="block {name}"><p class="block-label">{BLOCKS[name]}</p>\n'


def _text(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    text = _ONE_LETTER_WORD.sub("\\1\u00a0", escape(tokens[index].content, quote=False))
    if not env["topic_url"] or tokens[index].level:
        return text

    def link(match: re.Match[str]) -> str:
        url = env["topic_url"](match[1] or annex_topic(int(match[2])))
        return f'<a href="{escape(url)}">{match[0]}</a>' if url else match[0]

    return _REFERENCE.sub(link, text)


def _markdown() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
    for name in BLOCKS:
        container_plugin(markdown, name)
        for side in ("open", "close"):
            markdown.renderer.rules[f"container_{name}_{side}"] = partial(_block, name, None)  # type: ignore[attr-defined]
    markdown.add_render_rule("text", _text)
    markdown.add_render_rule("table_open", lambda *_: '<div class="scroll" tabindex="0"><table>')
    markdown.add_render_rule("table_close", lambda *_: "</table></div>")
    return markdown


_MARKDOWN = _markdown()
