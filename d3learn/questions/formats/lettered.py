"""Options named A, B, C, and a key that names them by letter."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from d3learn.questions.formats.intake import Fields
from d3learn.questions.question import MAX_CHOICES, Kind
from d3learn.refusal import Refusal

LETTERS = ascii_uppercase[:MAX_CHOICES]


def key_letters(key: str) -> list[str]:
    """From "B", "(b)", "A, C", "A a C" or "AC"; empty if the key is anything else."""
    plain = re.sub(r"(?<=[A-Z)]) a (?=[A-Z(])", " ", key)
    words = re.findall(r"[^\s,;+().]+", plain.upper())
    letters = list("".join(words))
    run_together = any(len(word) > 1 for word in words)
    if run_together and (not plain.isupper() or letters != sorted(set(letters))):
        return []
    return letters if all(letter in ascii_uppercase for letter in letters) else []


def keyed_options(texts: Sequence[str], key: str, reasons: Sequence[str] = ()) -> Fields:
    if len(texts) < 2:
        raise Refusal("Otázka potřebuje alespoň dvě možnosti, označené A), B) a tak dále.")
    if not key:
        raise Refusal("Chybí správná odpověď, například (B).")
    right = {ord(letter) - ord("A") for letter in key_letters(key)}
    if not right or max(right) >= len(texts):
        right = {index for index, text in enumerate(texts) if text.casefold() == key.casefold()}
    if not right:
        raise Refusal(f"Správná odpověď „{key[:40]}“ není písmeno žádné z možností.")
    whys = dict(enumerate(reasons))
    return {
        "kind": Kind.SINGLE if len(right) == 1 else Kind.MULTIPLE,
        "options": [
            {"text": text, "correct": index in right, "why": whys.get(index, "")}
            for index, text in enumerate(texts)
        ],
    }


def split_options(text: str) -> tuple[str, list[str]]:
    """The question and its options from one text. Options that start lines are tried first,
    because an option may itself mention a "písmeno b)"."""
    for label in (r"^[^\S\n]*\(?{}(?:\)|[.:/](?=\s)|$)", r"(?<!\S){}\)"):
        for letters in (ascii_uppercase, ascii_uppercase.lower()):
            cuts = _labels(text, label, letters)
            if len(cuts) > 1:
                ends = [cut.start() for cut in cuts[1:]] + [len(text)]
                options = [text[c.end() : end].strip() for c, end in zip(cuts, ends, strict=True)]
                return text[: cuts[0].start()].strip(), options
    return text, []


def _labels(text: str, label: str, letters: str) -> list[re.Match[str]]:
    found = list(re.finditer(label.format(f"([{letters}])"), text, re.MULTILINE))
    sequence = "".join(match[1] for match in found)
    if len(found) > 1 and not letters.startswith(sequence):
        raise Refusal(f"Možnosti musí jít po sobě od A, ale jsou tu {', '.join(sequence[:15])}.")
    return found
