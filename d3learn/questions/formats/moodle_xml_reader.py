"""Reading Moodle XML."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from d3learn.questions.formats import moodle
from d3learn.questions.formats.intake import Fields, Imported, Intake, Unsupported, few
from d3learn.questions.formats.markup import plain_text, take_pictures, unread_in_markup
from d3learn.questions.formats.moodle import Answer
from d3learn.questions.question import Kind
from d3learn.reading.paragraphs import Picture, unread_text
from d3learn.reading.tables import plain_name
from d3learn.reading.text import tidy
from d3learn.reading.xml_file import read_xml
from d3learn.refusal import Refusal

_TRUTH = {"true": True, "pravda": True, "false": False, "nepravda": False}


def read_moodle_xml(text: str, where: str) -> Imported:
    quiz = read_xml(text.lstrip(), where)
    if quiz.tag != "quiz":
        raise Refusal("Soubor není Moodle XML: jeho hlavní prvek má být <quiz>.", where)
    intake = Intake()
    questions = (found for found in quiz.iter("question") if found.get("type") != "category")
    for number, question in enumerate(questions, 1):
        with intake.question(place := f"{where}, otázka {number}") as fields:
            _inherit_format(question)
            intake.attach(_take_pictures(question.find("questiontext")))
            fields |= moodle.tagged_fields(map(_content, question.iterfind("tags/tag")))
            fields["id"] = _content(question.find("idnumber"))
            fields["explanation"] = _text(question.find("generalfeedback"), essential=False)
            fields |= _key(question, fields)
            fields["text"] = _text(question.find("questiontext"))
            for unread in _unread(question):
                intake.note(place, unread)
    return intake.result()


def _take_pictures(stem: Element | None) -> list[Picture]:
    """Those whose bytes the file holds. Their tags are taken out of the text."""
    if stem is None or (holder := stem.find("text")) is None or "plain" in stem.attrib["format"]:
        return []
    files = {file.get("name", ""): file.text or "" for file in stem.iterfind("file")}
    holder.text, pictures = take_pictures(holder.text or "", files, {})
    return pictures


def _unread(question: Element) -> Iterator[str]:
    for element in question.iter():
        if (text := element.findtext("text")) and "plain" not in element.attrib["format"]:
            yield from unread_in_markup(text)
    for hint in question.iterfind("hint"):
        if words := _text(hint, essential=False):
            yield unread_text("Nápověda", words)


def _inherit_format(question: Element) -> None:
    """As in Moodle, an answer or feedback that names no format has that of the question's text."""
    stem = question.find("questiontext")
    markup = "html" if stem is None else stem.get("format", "html")
    for element in question.iter():
        element.set("format", element.get("format", markup))


def _key(question: Element, fields: Fields) -> Fields:
    match kind := question.get("type", ""):
        case "multichoice":
            single = _content(question.find("single")).lower() not in ("false", "0")
            fixed = _content(question.find("shuffleanswers")).lower() in ("false", "0")
            shuffle = fields.get("shuffle", not fixed)
            return moodle.choice_fields(_answers(question), single=single) | {"shuffle": shuffle}
        case "truefalse":
            return _true_false(_answers(question))
        case "numerical":
            unit = _content(question.find("units/unit/unit_name")) or fields.get("unit", "")
            return moodle.number_fields(_answers(question)) | {"unit": unit}
        case "shortanswer":
            if _content(question.find("usecase")).lower() in ("true", "1") and "kind" not in fields:
                raise Unsupported("Odpověď, v níž záleží na velikosti písmen, nelze hodnotit.")
            return moodle.typed_fields(_answers(question), fields)
        case "matching" | "match":
            rows = few(question.findall("subquestion"))
            pairs = [(_text(row), _content(row.find("answer"))) for row in rows]
            return moodle.match_fields(pairs, fields)
        case "ordering":
            return {"kind": Kind.ORDER, "items": list(map(_text, few(question.findall("answer"))))}
        case "essay":
            if model_answer := _text(question.find("graderinfo"), essential=False):
                return moodle.oral_fields(model_answer, fields["explanation"])
            return moodle.oral_fields(fields["explanation"], "")
        case "description":
            raise Unsupported(moodle.DESCRIPTION)
    raise Unsupported(f"Otázky typu „{kind[:40]}“ nejsou podporovány.")


def _answers(question: Element) -> list[Answer]:
    return [
        Answer(
            _text(answer),
            moodle.read_weight(answer.get("fraction", "0")),
            _text(answer.find("feedback"), essential=False),
            _content(answer.find("tolerance")),
        )
        for answer in few(question.findall("answer"))
    ]


def _true_false(answers: list[Answer]) -> Fields:
    named = {_TRUTH.get(plain_name(answer.text)): answer for answer in answers}
    if set(named) != {True, False} or (named[True].weight > 0) == (named[False].weight > 0):
        raise Refusal("Otázka má mít odpovědi true a false, z nich právě jednu správnou.")
    yes, no = named[True], named[False]
    return moodle.true_false_fields(yes.weight > 0, yes.feedback, no.feedback)


def _content(element: Element | None) -> str:
    if element is None:
        return ""
    holder = element.find("text")
    return tidy(element.text or "" if holder is None else "".join(holder.itertext())).strip()


def _text(element: Element | None, *, essential: bool = True) -> str:
    if element is None:
        return ""
    if essential and element.find("text//img") is not None:
        raise Unsupported("Otázka potřebuje obrázek nebo přílohu, kterou nelze převzít.")
    return plain_text(_content(element), element.attrib["format"], essential=essential)
