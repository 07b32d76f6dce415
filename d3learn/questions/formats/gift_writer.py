"""Writing GIFT."""

import html
import re
from collections.abc import Sequence

from d3learn.questions.formats import moodle
from d3learn.questions.formats.gift_reader import EXPLANATION_MARK
from d3learn.questions.question import Kind, Question
from d3learn.writing.tables import writable


def write_gift(questions: Sequence[Question]) -> bytes:
    return writable("\n".join(map(_question, questions))).encode()


def _question(question: Question) -> str:
    labels = [f"id:{question.id}"] if question.id else []
    labels += [f"tag:{tag}" for tag in moodle.tags_of(question)]
    comment = " ".join("[" + " ".join(label.replace("]", "\\]").split()) + "]" for label in labels)
    title = f"::{_escaped(question.id)}::" if question.id else ""
    general = question.explanation
    if question.kind is Kind.ORAL:
        general = question.answer + (general and EXPLANATION_MARK + general)
    answers = _answers(question) + ([f"####{_text(general)}"] if general else [])
    lines = [
        f"// {comment}",
        f"{title}[plain]{_escaped(question.text)} {{",
        *(f"\t{answer}" for answer in answers),
        "}\n",
    ]
    return "\n".join(lines)


def _answers(question: Question) -> list[str]:
    match question.kind:
        case Kind.SINGLE | Kind.MULTIPLE:
            marks = [f"~%{weight}%" for weight in moodle.weights_of(question)]
            if question.kind is Kind.SINGLE:
                marks = ["=" if option.correct else "~" for option in question.options]
            return [
                mark + _text(option.text) + (option.why and f" #{_text(option.why)}")
                for mark, option in zip(marks, question.options, strict=True)
            ]
        case Kind.ORDER:
            return [f"={n}. -> {_escaped(item)}" for n, item in enumerate(question.items, 1)]
        case Kind.MATCH:
            return [f"={_arrowless(p.left)} -> {_escaped(p.right)}" for p in question.pairs]
        case Kind.NUMBER:
            value, tolerance = map(moodle.decimal_text, [question.answer, question.tolerance])
            return [f"#{value}:{tolerance}"]
        case Kind.SHORT | Kind.CALL:
            return [f"={_arrowless(answer)}" for answer in moodle.typed_answers(question)]
        case Kind.ORAL:
            return []


def _escaped(text: str) -> str:
    return re.sub(r"[\\~=#{}:]", r"\\\g<0>", text).replace("\r", "").replace("\n", "\\n")


def _text(text: str) -> str:
    """A leading % would be read as a weight, and a leading [ as a format."""
    return ("[plain]" if text.startswith(("%", "[")) else "") + _escaped(text)


def _arrowless(text: str) -> str:
    """GIFT cannot escape the arrow that marks a pair; HTML can."""
    if "->" not in text:
        return _text(text)
    return "[html]" + _escaped(html.escape(text, quote=False).replace("\n", "<br>"))
