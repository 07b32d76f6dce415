"""One question of a test that is typed as numbered paragraphs."""

import re

from d3learn.questions.formats.emphasis import answer_by_type
from d3learn.questions.formats.intake import Fields, Intake, Unsupported, few
from d3learn.questions.formats.lettered import LETTERS, key_letters, split_options
from d3learn.questions.formats.outline import ANSWER, BULLET, NUMBERED, OPTION, Block
from d3learn.questions.formats.sheet_keys import sheet_fields
from d3learn.reading.paragraphs import unread_text
from d3learn.reading.tables import Row
from d3learn.refusal import Refusal

_CITED = re.compile(r"[(\[]((?:viz )?(?:D ?3,? )?čl(?:\.|ánek) ?\d[^()\[\]]{0,40})[)\]]$")
_KEY_BESIDE = re.compile(r"\( ?([A-L](?: ?, ?[A-L]){0,11}) ?\)$", re.IGNORECASE)
_INLINE = re.compile(r"(?<!písm\.)(?<!písmeno)\s\(?([A-La-l])\)\s*(?=\S)|\t([A-La-l])\.\s")
_TRAILING = re.compile(r"(?<=\s)(?=[(\[]?(?:Správn|Odpověď|Řešení|Klíč))")


def block_fields(block: Block, listed: str, intake: Intake) -> Fields:
    """`listed` is its key from a list elsewhere in the file."""
    intake.attach(picture for line in block.lines for picture in line.pictures)
    keys, sources = [*block.answers, listed], list(block.sources)
    stem, options = _stem_and_options(block)
    if options:
        options[-1] = _without_key(options[-1], keys)
        if not any(keys) and (last := _KEY_BESIDE.search(options[-1])) and last[1].isupper():
            options[-1], keys = options[-1][: last.start()].strip(), [last[1]]
    stem = _without_key(stem, keys)
    if cited := _CITED.search(stem):
        stem, sources = stem[: cited.start()].strip(), [*sources, cited[1]]
    if options and (beside := _KEY_BESIDE.search(stem)):
        stem, keys = stem[: beside.start()].strip(), [*keys, beside[1].upper()]
    for index, source in enumerate(sources):
        if beside := _KEY_BESIDE.search(source):
            sources[index], keys = source[: beside.start()], [*keys, beside[1].upper()]
    keys = [key for key in keys if key.strip(" .…_")]  # dots are left for the candidate
    if len({tuple(key_letters(key)) or key for key in keys}) > 1:
        raise Refusal(f"Otázka má více klíčů: {', '.join(keys)[:40]}. Ponechte jeden.")
    if not (options or keys):
        asked, answer, means = answer_by_type(block.lines, stem)
        for line in stem[len(asked) :].split("\n")[1:]:
            intake.note(block.where, unread_text("Text za odpovědí", line))
        stem, keys = asked, [answer]
        intake.infer(means)
    cells = {
        "text": stem.replace("\t", " | " if "\n" in stem else " "),
        "key": keys[0] if keys else "",
        "articles": "\n".join(filter(None, (re.sub(r"^\(?viz |^\(|\)$", "", s) for s in sources))),
        "explanation": "\n".join(block.explanation),
    }
    cells |= zip(LETTERS, (" ".join(option.split("\t")) for option in few(options)), strict=False)
    if "" in options:
        if any(line.pictures for line in block.lines):
            raise Unsupported("Možnosti otázky jsou obrázky.")
        raise Refusal(f"Možnost {LETTERS[options.index('')]} je prázdná.")
    return sheet_fields(Row(block.where, 0, cells), block.lines, intake)


def _without_key(text: str, keys: list[str]) -> str:
    """A key may end the line of the last option."""
    for start in _TRAILING.finditer(text):
        if found := ANSWER.match(text, start.start()):
            keys.append(text[found.end() :].rstrip(")]"))
            return text[: start.start()].strip()
    return text


def _stem_and_options(block: Block) -> tuple[str, list[str]]:
    stem = [line for line in block.stem if line]
    if block.options:
        return "\n".join(stem), _lettered(block)
    for label in (NUMBERED, BULLET):
        start = len(stem)
        while start > 1 and label.match(stem[start - 1]):
            start -= 1
        if len(stem) - start > 1:
            items = [
                label.sub("", line, count=1) + " ✓" * line.startswith(("☒", "☑"))
                for line in stem[start:]
            ]
            return "\n".join(stem[:start]), items
    return split_options("\n".join(stem))


def _lettered(block: Block) -> list[str]:
    """Options may share a line, and in two columns they need not come in order."""
    starting = [letter.upper() for letter in few(block.letters)]
    options: list[tuple[str, str]] = []
    for line in block.options:
        if not (label := OPTION.match(line)):
            continue
        letter, start = label["letter"].upper(), label.end()
        tick = " ✓" if (label["tick"] or " ")[0] in "*✓✔☒☑" else ""
        for found in _INLINE.finditer(line, start):
            other = (found[1] or found[2]).upper()
            if other > letter and other not in starting:
                options.append((letter, line[start : found.start()].strip() + tick))
                letter, start, tick = other, found.end(), ""
        options.append((letter, line[start:].strip() + tick))
    letters = "".join(letter for letter, _ in few(options))
    if "".join(sorted(letters)) != LETTERS[: len(letters)]:
        raise Refusal(f"Možnosti musí jít po sobě od A, ale jsou tu {', '.join(letters)}.")
    return [text for _, text in sorted(options)]
