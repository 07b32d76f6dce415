"""Questions to a file, with an account of what the format cannot hold."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from d3learn.czech import plural
from d3learn.questions.formats.aiken import write_aiken
from d3learn.questions.formats.gift_writer import write_gift
from d3learn.questions.formats.moodle_xml_writer import write_moodle_xml
from d3learn.questions.formats.sheet import table_of
from d3learn.questions.question import Kind, Question
from d3learn.reading.grid import MAX_BYTES
from d3learn.reading.picture_file import ByDigest
from d3learn.refusal import Refusal
from d3learn.writing.tables import write_csv, write_xlsx

# Some formats lack these. A question that is imported again without them keeps the bank's.
UNFILED = {"family", "fact", "seats", "shuffle", "follow_up", "follow_up_answer", "examiner_note"}
TOO_LONG = f"Soubor delší než {MAX_BYTES // 10**6} MB nelze nahrát zpět; exportujte po kapitolách."


@dataclass(frozen=True)
class Exported:
    data: bytes
    losses: list[str]
    count: int


@dataclass(frozen=True)
class Format:
    label: str
    suffix: str
    write: Callable[[Sequence[Question], ByDigest], bytes]


def _write_workbook(questions: Sequence[Question], pictures: ByDigest) -> bytes:
    files = [[pictures[each.digest].data for each in q.pictures] for q in questions]
    return write_xlsx(*table_of(questions), "Otázky", files)


FORMATS = {
    "xlsx": Format("Excel", ".xlsx", _write_workbook),
    "csv": Format("CSV", ".csv", lambda qs, _: write_csv(*table_of(qs))),
    "moodle-xml": Format("Moodle XML", ".xml", write_moodle_xml),
    "gift": Format("GIFT", ".gift", write_gift),
    "aiken": Format("Aiken", ".txt", lambda qs, _: write_aiken(qs)),
}


def export_questions(
    questions: Sequence[Question], format: str, pictures: ByDigest | None = None
) -> Exported:
    """`pictures` has all those that the questions hold."""
    if format not in FORMATS:
        raise Refusal(f"Formát „{format}“ neexistuje. Známé: {', '.join(FORMATS)}.", "format")
    kept, losses = held_by(format, questions)
    data = FORMATS[format].write(kept, pictures or {})
    if len(data) > MAX_BYTES:
        losses.append(TOO_LONG)
    return Exported(data, losses, len(kept))


def held_by(format: str, questions: Sequence[Question]) -> tuple[list[Question], list[str]]:
    """The questions that the format can hold, and what is lost."""
    kept = []
    notes: dict[str, int] = defaultdict(int)
    for question in questions:
        if reason := _left_out(question, format):
            notes[f"Vynecháno, protože formát {reason}"] += 1
            continue
        kept.append(question)
        for note in _weakened(question, format):
            notes[note] += 1
    losses = [f"{note}: {plural(n, 'otázka', 'otázky', 'otázek')}." for note, n in notes.items()]
    return kept, sorted(losses, key=lambda loss: (not loss.startswith("Vynecháno"), loss))


def _left_out(question: Question, format: str) -> str | None:
    if question.pictures and format in ("csv", "aiken"):
        return "neunese obrázek"
    if format in ("xlsx", "csv"):
        return None
    if format == "aiken" and question.kind is not Kind.SINGLE:
        return f"nezná typ „{question.kind.label}“"
    return "neunese podklad (tabulku, tiskopis nebo schéma)" if question.exhibit else None


def _weakened(question: Question, format: str) -> list[str]:
    aiken, in_moodle = format == "aiken", format in ("gift", "moodle-xml")
    notes = {
        "Neuloží se označení, články, štítky, vysvětlení ani zdůvodnění možností": aiken,
        "Text je spojen do jednoho řádku": aiken
        and "\n" in "".join([question.text, *question.choices]),
        "Upozornění na překonanou praxi se v Moodlu studujícím nezobrazí": (aiken or in_moodle)
        and question.outdated,
        "Seřazení je uloženo jako přiřazení kroků k pořadí": format == "gift"
        and question.kind is Kind.ORDER,
        "Předepsaný hovor uzná Moodle jen v doslovném znění": in_moodle
        and question.kind is Kind.CALL,
        "U krátké odpovědi bude v Moodlu záležet i na háčcích a čárkách": in_moodle
        and question.kind is Kind.SHORT,
        "Neuloží se pevné pořadí možností": aiken and not question.shuffle,
        "Pevné pořadí možností je uloženo jen jako štítek": format == "gift"
        and not question.shuffle,
        "Obrázek je vložen přímo v textu, což ne každý program přečte": format == "gift"
        and bool(question.pictures),
        "Jednotka je uložena jen jako štítek": in_moodle and bool(question.unit),
        "Případy z rodin jsou uloženy jako samostatné otázky": (aiken or in_moodle)
        and bool(question.family),
        "Neuloží se role, doplňující otázka ani poznámka": (aiken or in_moodle)
        and not question.family
        and not UNFILED.isdisjoint(question.as_mapping().keys() - {"shuffle"}),
    }
    return [note for note, applies in notes.items() if applies]
