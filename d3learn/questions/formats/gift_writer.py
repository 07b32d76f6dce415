"""Writing GIFT."""

import html
import re
from collections.abc import Sequence

from d3learn.questions.formats import moodle
from d3learn.questions.formats.gift_reader import EXPLANATION_MARK
from d3learn.questions.formats.markup import illustrated
from d3learn.questions.question import Kind, Question
from d3learn.reading.picture_file import ByDigest
from d3learn.writing.tables import writable


def write_gift(questions: Sequence[Question], pictures: ByDigest) -> bytes:
    return writable("\n".join(_question(question, pictures) for question in questions)).encode()


def _question(question: Question, pictures: ByDigest) -> str:
    labels = [f"id:{question.id}"] if question.id else []
    labels += [f"tag:{tag}" for tag in moodle.tags_of(question)]
    comment = " ".join("[" + " ".join(label.replace("]", "\\]").split()) + "]" for label in labels)
    title = f"::{_escaped(question.id)}::" if question.id else ""
    general = question.explanation
    if question.kind is Kind.ORAL:
        general = question.answer + (general and EXPLANATION_MARK + general)
    stem, own = f"[plain]{question.text}", ""
    if question.pictures:
        images = [(pictures[each.digest].data_url, each.description) for each in question.pictures]
        stem, own = f"[html]{illustrated(question.text, images)}", "[plain]"
    answers = _answers(question, own) + ([f"####{_text(general, own)}"] if general else [])
    lines = [
        f"// {comment}",
        f"{title}{_escaped(stem)} {{",
        *(f"\t{answer}" for answer in answers),
        "}\n",
    ]
    return "\n".join(lines)


def _answers(question: Question, own: str) -> list[str]:
    """`own` names their format, where it is not that of the question's text."""
    match question.kind:
        case Kind.SINGLE | Kind.MULTIPLE:
            marks = [f"~%{weight}%" for weight in moodle.weights_of(question)]
            if question.kind is Kind.SINGLE:
                marks = ["=" if option.correct else "~" for option in question.options]
            return [
                mark + _text(option.text, own) + (option.why and f" #{_text(option.why, own)}")
                for mark, option in zip(marks, question.options, strict=True)
            ]
        case Kind.ORDER:
            return [f"={n}. -> {_escaped(item)}" for n, item in enumerate(question.items, 1)]
        case Kind.MATCH:
            return [f"={_arrowless(p.left, own)} -> {_escaped(p.right)}" for p in question.pairs]
        case Kind.NUMBER:
            value, tolerance = map(moodle.decimal_text, [question.answer, question.tolerance])
            return [f"#{value}:{tolerance}"]
        case Kind.SHORT | Kind.CALL:
            return [f"={_arrowless(answer, own)}" for answer in moodle.typed_answers(question)]
        case Kind.ORAL:
            return []


def _escaped(text: str) -> str:
    return re.sub(r"[\\~=#{}:]", r"\\\g<0>", text).replace("\r", "").replace("\n", "\\n")


def _text(text: str, own: str) -> str:
    """A leading % would be read as a weight, and a leading [ as a format."""
    return ("[plain]" if text.startswith(("%", "[")) else own) + _escaped(text)


def _arrowless(text: str, own: str) -> str:
    """GIFT cannot escape the arrow that marks a pair; HTML can."""
    if "->" not in text:
        return _text(text, own)
    return "[html]" + _escaped(html.escape(text, quote=False).replace("\n", "<br>"))
