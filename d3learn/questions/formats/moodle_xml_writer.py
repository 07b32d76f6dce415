"""Writing Moodle XML."""

import base64
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from d3learn.questions.formats import moodle
from d3learn.questions.formats.markup import illustrated
from d3learn.questions.question import Kind, Question
from d3learn.reading.picture_file import ByDigest
from d3learn.writing.tables import writable

_TYPES = {
    Kind.SINGLE: "multichoice",
    Kind.MULTIPLE: "multichoice",
    Kind.ORDER: "ordering",
    Kind.MATCH: "matching",
    Kind.NUMBER: "numerical",
    Kind.SHORT: "shortanswer",
    Kind.CALL: "shortanswer",
    Kind.ORAL: "essay",
}
_PLAIN = {"format": "plain_text"}


def write_moodle_xml(questions: Sequence[Question], pictures: ByDigest) -> bytes:
    quiz = Element("quiz")
    for question in questions:
        element = SubElement(quiz, "question", type=_TYPES[question.kind])
        _text(element, "name", question.id or question.text[:80])
        _stem(element, question, pictures)
        _text(element, "generalfeedback", question.explanation, **_PLAIN)
        _settings(element, defaultgrade="1", idnumber=question.id)
        _key(element, question)
        if labels := moodle.tags_of(question):
            tags = SubElement(element, "tags")
            for label in labels:
                _text(tags, "tag", label)
    indent(quiz)
    body = writable(tostring(quiz, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'.encode()


def _stem(element: Element, question: Question, pictures: ByDigest) -> None:
    if not question.pictures:
        _text(element, "questiontext", question.text, **_PLAIN)
        return
    images, files = [], {}
    for number, figure in enumerate(question.pictures, 1):
        name = f"obrazek-{number}.{pictures[figure.digest].format}"
        images.append((f"@@PLUGINFILE@@/{name}", figure.description))
        files[name] = base64.b64encode(pictures[figure.digest].data).decode()
    stem = _text(element, "questiontext", illustrated(question.text, images), format="html")
    for name, encoded in files.items():
        SubElement(stem, "file", name=name, path="/", encoding="base64").text = encoded


def _key(element: Element, question: Question) -> None:
    match question.kind:
        case Kind.SINGLE | Kind.MULTIPLE:
            single = "true" if question.kind is Kind.SINGLE else "false"
            shuffled = "true" if question.shuffle else "false"
            _settings(element, single=single, shuffleanswers=shuffled, answernumbering="ABCD")
            for option, weight in zip(question.options, moodle.weights_of(question), strict=True):
                _answer(element, option.text, weight, option.why)
        case Kind.ORDER:
            _settings(element, layouttype="VERTICAL", selecttype="ALL")
            _settings(element, selectcount=str(len(question.items)), gradingtype="ALL_OR_NOTHING")
            for position, item in enumerate(question.items, 1):
                _answer(element, item, str(position))
        case Kind.MATCH:
            _settings(element, shuffleanswers="true")
            for pair in question.pairs:
                _text(_text(element, "subquestion", pair.left, **_PLAIN), "answer", pair.right)
        case Kind.NUMBER:
            answer = _answer(element, moodle.decimal_text(question.answer), "100")
            _settings(answer, tolerance=moodle.decimal_text(question.tolerance))
        case Kind.SHORT | Kind.CALL:
            _settings(element, usecase="0")
            for text in moodle.typed_answers(question):
                _answer(element, text, "100")
        case Kind.ORAL:
            _text(element, "graderinfo", question.answer, **_PLAIN)


def _answer(parent: Element, text: str, fraction: str, feedback: str = "") -> Element:
    answer = _text(parent, "answer", text, fraction=fraction, **_PLAIN)
    _text(answer, "feedback", feedback, **_PLAIN)
    return answer


def _text(parent: Element, name: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, name, attributes)
    SubElement(element, "text").text = text
    return element


def _settings(parent: Element, **values: str) -> None:
    for name, value in values.items():
        SubElement(parent, name).text = value
