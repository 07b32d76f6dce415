"""Aiken: a question, lettered options, and a line with the key."""

import re
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from d3learn.questions.formats.intake import Fields, Imported, Intake
from d3learn.questions.formats.lettered import keyed_options
from d3learn.questions.question import Question
from d3learn.refusal import Refusal
from d3learn.writing.tables import writable

KEY_LINE = re.compile(r"^[^\S\n]*(?:ANSWER|(?:Správná )?odpověď)[^\S\n]*:(.*)$", re.I | re.M)
_OPTION = re.compile(r"([A-Za-z])(?:\)|\.(?=\s|$))\s*(.*)")


def read_aiken(text: str, where: str) -> Imported:
    intake = Intake()
    for line, lines in _blocks(text):
        with intake.question(f"{where}:{line}") as fields:
            fields |= _question(lines)
    return intake.result()


def write_aiken(questions: Sequence[Question]) -> bytes:
    lines = []
    for question in questions:
        lettered = list(zip(ascii_uppercase, question.options, strict=False))
        lines += [
            question.text,
            *(f"{letter}. {option.text}" for letter, option in lettered),
            *(f"ANSWER: {letter}" for letter, option in lettered if option.correct),
            "",
        ]
    return writable("\n".join(re.sub("[\r\n]+", " ", line) for line in lines)).encode()


def _blocks(text: str) -> Iterator[tuple[int, list[str]]]:
    start, lines = 0, list[str]()
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line:
            continue
        start = start if lines else number
        lines.append(line)
        if len(lines) > 1 and KEY_LINE.match(line):
            yield start, lines
            lines = []
    if lines:
        yield start, lines


def _question(lines: list[str]) -> Fields:
    missing_key = "Za možnostmi má následovat řádek se správnou odpovědí, například ANSWER: B."
    if not (key := KEY_LINE.match(lines[-1])):
        raise Refusal(missing_key)
    stem, options = lines[:1], list[str]()
    for line in lines[1:-1]:
        option = _OPTION.fullmatch(line)
        if option and ord(option[1].upper()) - ord("A") == len(options):
            options.append(option[2])
        elif option:
            raise Refusal(f"Možnosti musí jít po sobě od A, ale je tu „{line[:40]}“.")
        elif options:
            raise Refusal(f"Řádek „{line[:40]}“ není možnost. {missing_key}")
        else:
            stem.append(line)
    return {"text": "\n".join(stem)} | keyed_options(options, key[1].strip())
