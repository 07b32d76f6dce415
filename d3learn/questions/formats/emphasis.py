"""A key that is told only by type: the options that stand out from the others."""

import re
from collections.abc import Sequence

from d3learn.questions.formats.lettered import LETTERS
from d3learn.reading.paragraphs import Emphasis, Paragraph
from d3learn.refusal import Refusal

_NAMES = {
    Emphasis.BOLD: "tučné písmo",
    Emphasis.UNDERLINE: "podtržení",
    Emphasis.HIGHLIGHT: "zvýraznění",
    Emphasis.COLOUR: "barva písma",
    Emphasis.ITALIC: "kurziva",
}
_MOST = 0.8  # of an option's letters; a bold word in it is only stress
_NO_ANSWER = re.compile(
    r"[(\[]|\W*$|čl(?:\.|ánek)|\d+ ?(?:b\.?|bod\w?)$|ano\W+ne\b|\w+[ěeťďšňjc]te\b|.*[?:]$", re.I
)


def key_by_type(lines: Sequence[Paragraph], stem: str, options: Sequence[str]) -> tuple[str, str]:
    """The key's letters and the name of the type that marks them, or two empty texts."""
    if not any(run.emphasis for line in lines for run in line.runs):
        return "", ""
    texts, labels = _types(lines, stem, options)
    for types in (texts, labels):
        keys = {name: key for flag, name in _NAMES.items() if (key := _marked(types, flag))}
        if len(set(keys.values())) > 1:
            told = "; ".join(f"{name}: {key}" for name, key in keys.items())
            raise Refusal(f"Písmo označuje různé možnosti ({told}). Připište správnou odpověď.")
        for name, key in keys.items():
            return key, name
    return "", ""


def answer_by_type(lines: Sequence[Paragraph], stem: str) -> tuple[str, str, str]:
    """The question, the bold answer after its question mark, and the name of that type.
    Lines under the answer are left out."""
    asked, mark, rest = stem.rpartition("?")
    rest = rest.partition("\n")[0]
    answer = rest.strip().removeprefix("– ").removeprefix("- ")
    runs = [(_bare(run.text), run.emphasis) for line in lines for run in line.runs]
    bold = [Emphasis.BOLD in emphasis for signs, emphasis in runs for _ in signs]
    start = "".join(signs for signs, _ in runs).rfind(mark + _bare(rest))
    if not mark or start < 1 or _NO_ANSWER.match(answer) or bold[start - 1]:
        return stem, "", ""
    end = start + 1 + len(_bare(rest))
    if not all(bold[end - len(_bare(answer)) : end - answer.endswith(".")]):
        return stem, "", ""
    return asked + mark, answer, _NAMES[Emphasis.BOLD]


def _marked(types: list[list[Emphasis]], flag: Emphasis) -> str:
    letters = [
        letter
        for letter, signs in zip(LETTERS, types, strict=False)
        if signs and sum(flag in sign for sign in signs) >= _MOST * len(signs)
    ]
    return ", ".join(letters) if len(letters) < len(types) else ""


def _types(
    lines: Sequence[Paragraph], stem: str, options: Sequence[str]
) -> tuple[list[list[Emphasis]], list[list[Emphasis]]]:
    """The type of each sign of each option, and of each option's label."""
    runs = [(_bare(run.text), run.emphasis) for line in lines for run in line.runs]
    text = "".join(signs for signs, _ in runs)
    types = [emphasis for signs, emphasis in runs for _ in signs]
    start = at = max(0, text.find(_bare(stem))) + len(_bare(stem)) * (_bare(stem) in text)
    texts, labels = [], []
    for letter, option in zip(LETTERS, map(_bare, options), strict=False):
        labelled = re.compile(rf"({letter}[).:/])\*?({re.escape(option)})", re.IGNORECASE)
        found = labelled.search(text, at) or labelled.search(text, start)
        if not (found := found or re.compile(f"()({re.escape(option)})").search(text, at)):
            return [], []
        labels.append(types[found.start(1) : found.end(1)][:1])
        texts.append(types[found.start(2) : found.end(2)])
        at = found.end()
    return texts, labels


def _bare(text: str) -> str:
    return re.sub(r"[\s\u200b]", "", text)
