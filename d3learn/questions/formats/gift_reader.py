"""Reading GIFT, Moodle's plain-text format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from d3learn.questions.formats import moodle
from d3learn.questions.formats.intake import Fields, Imported, Intake, Unsupported, few
from d3learn.questions.formats.markup import MAX_MARKUP, plain_text, take_pictures, unread_in_markup
from d3learn.questions.formats.moodle import FULL, Answer
from d3learn.questions.question import read_number
from d3learn.refusal import Refusal

# GIFT has no place for a model answer, so it shares the general feedback with the explanation.
EXPLANATION_MARK = "\nVysvětlení: "

# Escaped signs wait as control characters, which decoded text never holds, until the question
# has been cut into its parts.
_HIDDEN = {sign: chr(14 + index) for index, sign in enumerate("\\~=#{}:n")}
_SHOWN = str.maketrans({code: "\n" if sign == "n" else sign for sign, code in _HIDDEN.items()})
_MARKUP = re.compile(r"\[(html|moodle|plain|markdown)\]")
_LABEL = re.compile(r"\[(id|tag):((?:\\\]|[^\]\n])*+)\]?")
_WEIGHT = re.compile(r"\s*%(-?[0-9.,]{1,20})%")
_NO_SHUFFLE = re.compile(r"nemíchat|pevné pořadí|no.?shuffle|shuffle\w*\W{1,3}(false|0|no)\b", re.I)
_TRUTH = {"T": True, "TRUE": True, "F": False, "FALSE": False}


@dataclass
class _Block:
    line: int = 0
    lines: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    open_braces: int = 0


def read_gift(text: str, where: str) -> Imported:
    intake = Intake()
    for block in _blocks(text):
        with intake.question(f"{where}:{block.line}") as fields:
            labels = _LABEL.findall("\n".join(block.comments))
            labels = [(name, value.replace("\\]", "]").strip()) for name, value in labels]
            fields |= moodle.tagged_fields(value for name, value in labels if name == "tag")
            fields["id"] = dict(labels).get("id", "")
            stem, brace, rest = "\n".join(block.lines).strip().partition("{")
            if "[plain]" not in stem:
                stem, pictures = take_pictures(stem, {}, _SHOWN)
                intake.attach(pictures)
            source = stem + brace + rest
            fields |= _question(source, fields)
            if any(_NO_SHUFFLE.search(comment) for comment in block.comments):
                fields["shuffle"] = False
            for unread in [] if "[plain]" in source else unread_in_markup(source.translate(_SHOWN)):
                intake.note(f"{where}:{block.line}", unread)
    return intake.result()


def _blocks(text: str) -> Iterator[_Block]:
    block, after_blank = _Block(), False
    for number, line in enumerate(text.split("\n"), 1):
        start = line.strip()
        if not start or start.startswith("$CATEGORY:"):
            after_blank = True
            continue
        among_answers = block.open_braces > 0 and start[0] in "=~#}"
        if after_blank and not among_answers and not (block.lines and start[0] == "{"):
            if block.lines:
                yield block
            block = _Block()
        after_blank = False
        if start.startswith("//"):
            block.comments.append(start)
            continue
        hidden = re.sub(r"\\([\\~=#{}:n])", lambda sign: _HIDDEN[sign[1]], line)
        block.line = block.line or number
        block.lines.append(hidden)
        block.open_braces += hidden.count("{") - hidden.count("}")
    if block.lines:
        yield block


def _question(source: str, tagged: Fields) -> Fields:
    if len(source) > MAX_MARKUP:
        raise Unsupported("Otázka je příliš dlouhá, nejspíš obsahuje obrázek.")
    if source.startswith("::") and "::" in source[2:]:
        source = source[2:].partition("::")[2].strip()
    braces = "".join(re.findall("[{}]", source))
    if not braces:
        raise Unsupported(moodle.DESCRIPTION)
    if re.search(r"\{\d*:[A-Z_]+:", source):
        raise Unsupported("Doplňovací úlohy (cloze) nejsou podporovány.")
    # Questions that lack the empty line between them have their answers on different lines.
    if braces == "{}" * (len(braces) // 2) and re.search(
        r"\}[^{}\n]*+\{|\}[^\S\n]*+[^\s{}][^{}]*+\{", source
    ):
        raise Unsupported("Otázka má více míst k doplnění.")
    if braces != "{}":
        raise Refusal(
            "Otázka má mít právě jedny složené závorky s odpověďmi. "
            "Otázky oddělte prázdným řádkem, závorku v textu pište jako \\{ nebo \\}."
        )
    before, body, after = re.split("[{}]", source)
    markup = found[1] if (found := _MARKUP.match(before)) else "moodle"
    body, _, general = body.partition("####")
    explanation = _text(general, markup, essential=False)
    stem = _text(f"{before}_____{after}" if after else before, markup)
    if not body.strip():
        answer, _, explanation = explanation.partition(EXPLANATION_MARK)
        return {"text": stem} | moodle.oral_fields(answer, explanation)
    return {"text": stem, "explanation": explanation} | _key(body.strip(), markup, tagged)


def _key(body: str, markup: str, tagged: Fields) -> Fields:
    if body.startswith("#"):
        return moodle.number_fields([_number(part) for part in _parts(body[1:])])
    verdict, *feedback = body.split("#", 2)
    if (is_true := _TRUTH.get(verdict.strip().upper())) is not None:
        # The feedback for a wrong answer comes first, whichever answer that is.
        wrong, right, *_ = [_text(text, markup, essential=False) for text in [*feedback, "", ""]]
        return moodle.true_false_fields(is_true, *((right, wrong) if is_true else (wrong, right)))
    body = body.replace("~=", "=")  # as some editors mark the right option
    if "~" in body and body[0] not in "=~":
        raise Refusal("Každá možnost musí začínat znakem = nebo ~.")
    if "~" not in body and "->" in body:
        return moodle.match_fields([_pair(part, markup) for part in _parts(body)], tagged)
    answers = [_answer(part, markup) for part in _parts(body)]
    if "~" not in body:
        return moodle.typed_fields(answers, tagged)
    return moodle.choice_fields(answers, single="=" in body)


def _parts(body: str) -> list[str]:
    """Each with its leading = or ~."""
    body = body.strip()
    return few(re.findall("[=~][^=~]*", body if body.startswith(("=", "~")) else f"={body}"))


def _weighted(part: str) -> tuple[Fraction, str, str]:
    weight = _WEIGHT.match(part, 1)
    text, _, feedback = part[weight.end() if weight else 1 :].partition("#")
    share = moodle.read_weight(weight[1]) if weight else Fraction(FULL * (part[0] == "="))
    return share, text.strip(), feedback


def _answer(part: str, markup: str) -> Answer:
    weight, text, feedback = _weighted(part)
    return Answer(_text(text, markup), weight, _text(feedback, markup, essential=False))


def _number(part: str) -> Answer:
    weight, text, _ = _weighted(part)
    low, _, high = map(read_number, text.partition(".."))
    if low is not None and high is not None:
        middle, tolerance = map(moodle.decimal_text, [(low + high) / 2, abs(high - low) / 2])
    else:
        middle, _, tolerance = text.translate(_SHOWN).partition(":")
    return Answer(middle.strip(), weight, tolerance=tolerance.strip())


def _pair(part: str, markup: str) -> tuple[str, str]:
    left, arrow, right = part[1:].partition("->")
    if not arrow:
        raise Refusal("Každá dvojice v přiřazení musí mít tvar =otázka -> odpověď.")
    return _text(left, markup), _text(f"[plain]{right}", markup)


def _text(source: str, markup: str, *, essential: bool = True) -> str:
    source = source.strip()
    if marked := _MARKUP.match(source):
        markup, source = marked[1], source[marked.end() :]
    if markup != "markdown":
        source = " ".join(line.strip() for line in source.split("\n"))
    return plain_text(source.translate(_SHOWN), markup, essential=essential)
