"""What GIFT and Moodle XML share: weighted answers, and tags that carry our own fields."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from d3learn.questions.asking import MAX_TYPED
from d3learn.questions.formats.intake import Fields, Unsupported
from d3learn.questions.question import Kind, Question, Tag, read_number
from d3learn.questions.short_answers import key_of, wordings
from d3learn.refusal import Refusal

FULL = 100
DESCRIPTION = "Jde o text bez odpovědí, ne o otázku."

_PARTIAL = "Otázka dává část bodů za nepřesnou odpověď nebo uznává více různých odpovědí."
_NUMBERED = re.compile(r"(clanek|priloha)-([0-9]{1,4})")
_FIXED = "pevne-poradi"
_NAMED = {"doplnek": "supplement", "jednotka": "unit"}


@dataclass(frozen=True)
class Answer:
    text: str
    weight: Fraction  # per cent
    feedback: str = ""
    tolerance: str = ""


def tags_of(question: Question) -> list[str]:
    return [
        *(f"clanek-{article}" for article in question.articles),
        *(f"priloha-{annex}" for annex in question.annexes),
        *(f"{name}-{value}" for name, key in _NAMED.items() if (value := getattr(question, key))),
        *(["situace"] if question.situation else []),
        *([] if question.shuffle else [_FIXED]),
        *question.tags,
        *([f"typ-{question.kind}"] if question.kind in (Kind.CALL, Kind.ORDER) else []),
    ]


def tagged_fields(tags: Iterable[str]) -> Fields:
    """Tags that are not ours are ignored."""
    fields: Fields = {"articles": [], "annexes": [], "tags": []}
    for tag in tags:
        name, _, value = tag.partition("-")
        if _NUMBERED.fullmatch(tag):
            fields["articles" if name == "clanek" else "annexes"].append(int(value))
        elif name in _NAMED:
            fields[_NAMED[name]] = value
        elif name == "typ" and value in (Kind.CALL, Kind.ORDER):
            fields["kind"] = Kind(value)
        elif tag == _FIXED:
            fields["shuffle"] = False
        elif tag == "situace":
            fields["situation"] = True
        elif tag in list(Tag):
            fields["tags"].append(tag)
    return fields


def weights_of(question: Question) -> list[str]:
    """Ticking a wrong option forfeits the question, so ticking everything earns nothing."""
    if question.kind is Kind.SINGLE:
        return ["100" if option.correct else "0" for option in question.options]
    share = f"{FULL / sum(option.correct for option in question.options):.7g}"
    return [share if option.correct else "-100" for option in question.options]


def choice_fields(answers: Sequence[Answer], *, single: bool) -> Fields:
    credited = [answer.weight for answer in answers if answer.weight > 0]
    if single and any(weight < FULL for weight in credited):
        raise Unsupported(_PARTIAL)
    return {
        "kind": Kind.SINGLE if single and len(credited) <= 1 else Kind.MULTIPLE,
        "options": [{"text": a.text, "correct": a.weight > 0, "why": a.feedback} for a in answers],
    }


def true_false_fields(is_true: bool, on_true: str = "", on_false: str = "") -> Fields:
    yes = Answer("Ano", Fraction(FULL * is_true), on_true)
    return choice_fields([yes, Answer("Ne", FULL - yes.weight, on_false)], single=True)


def number_fields(answers: Sequence[Answer]) -> Fields:
    answer = _only_credited(answers)
    tolerance = "" if read_number(answer.tolerance) == 0 else answer.tolerance
    return {"kind": Kind.NUMBER, "answer": answer.text, "tolerance": tolerance}


def typed_fields(answers: Sequence[Answer], tagged: Fields) -> Fields:
    if tagged.get("kind") is Kind.CALL:
        return {"answer": _only_credited(answers).text}
    credited = [answer for answer in answers if answer.weight > 0]
    if any(answer.weight < FULL for answer in credited):
        raise Unsupported(_PARTIAL)
    if any(re.search(r"(?<!\\)\*", answer.text) for answer in credited):
        raise Unsupported("Odpověď se zástupným znakem * nelze hodnotit. Vypište uznávaná znění.")
    key = key_of(answer.text.replace("\\*", "*") for answer in credited)
    if len(key) > MAX_TYPED:
        raise Unsupported(f"Uznávaná znění mají dohromady více než {MAX_TYPED} znaků.")
    return {"kind": Kind.SHORT, "answer": key}


def typed_answers(question: Question) -> list[str]:
    """To Moodle, a bare asterisk stands for any text."""
    if question.kind is Kind.CALL:
        return [question.answer]
    return [wording.replace("*", "\\*") for wording in wordings(question.answer)]


def match_fields(pairs: Sequence[tuple[str, str]], tagged: Fields) -> Fields:
    rights = [right for _, right in pairs]
    if not all(left for left, _ in pairs) or len(set(rights)) < len(rights):
        raise Unsupported("Přiřazení s odpovědí navíc nebo použitou dvakrát není podporováno.")
    if tagged.get("kind") is Kind.ORDER:
        return {"items": rights}
    return {"kind": Kind.MATCH, "pairs": [{"left": a, "right": b} for a, b in pairs]}


def oral_fields(model_answer: str, explanation: str) -> Fields:
    if not model_answer:
        raise Unsupported("Otevřená otázka nemá vzorovou odpověď.")
    return {"kind": Kind.ORAL, "answer": model_answer, "explanation": explanation}


def read_weight(text: str) -> Fraction:
    if (weight := read_number(text)) is None:
        raise Refusal(f"Hodnocení odpovědi „{text[:20]}“ není číslo.")
    return weight


def decimal_text(value: str | Fraction) -> str:
    """With a decimal point, the only spelling that Moodle's files allow."""
    exact = (read_number(value) or Fraction()) if isinstance(value, str) else value
    return f"{Decimal(exact.numerator) / exact.denominator:f}"


def _only_credited(answers: Sequence[Answer]) -> Answer:
    credited = [answer for answer in answers if answer.weight > 0]
    if not credited:
        raise Refusal("Chybí správná odpověď.")
    if len(credited) > 1 or credited[0].weight < FULL or credited[0].text == "*":
        raise Unsupported(_PARTIAL)
    return credited[0]
