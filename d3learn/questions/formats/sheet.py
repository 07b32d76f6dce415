"""Questions as a table with a row for each and a column for each option. It holds everything."""

import re
from collections.abc import Sequence
from dataclasses import replace

from pydantic import ValidationError

from d3learn.czech import fold
from d3learn.questions.formats.intake import Fields, Unsupported
from d3learn.questions.formats.lettered import LETTERS, keyed_options
from d3learn.questions.formats.moodle import true_false_fields
from d3learn.questions.question import Exhibit, Kind, Question
from d3learn.questions.soundness import read_numbers
from d3learn.reading.paragraphs import Picture
from d3learn.reading.tables import Column, Row, plain_name
from d3learn.refusal import Refusal
from d3learn.rulebook.seats import Seat

_WRONG = ("Špatná", "Špatně", "Nesprávná", "Chybná", "Distraktor")
_HEADINGS = {
    "id": "ID, Označení",
    "kind": "Typ, Typ otázky, Druh, Kind, Type",
    "text": "Otázka, Text otázky, Znění otázky, Otázka a odpovědi, Otázka a možnosti, "
    "Otázka s možnostmi, Otázka a varianty odpovědí, Otázky, Zadání, Text, Question",
    **{x: f"{x}, Možnost {x}, Odpověď {x}, Varianta {x}, Option {x}" for x in LETTERS},
    "key": "Správná odpověď, Správné odpovědi, Správně, Správná, Spr. odp., Klíč, Řešení, "
    "Správná možnost, Správná varianta, Správné řešení, Číslo správné odpovědi, Správná odp., "
    "Správně je, Correct, Correct answer, Key",
    "articles": "Články, Článek, Čl., Článek D3, Článek předpisu, Čl. předpisu, Čl. D3, "
    "Ustanovení, Zdroj, Odkaz, Articles, Article",
    "explanation": "Vysvětlení, Zdůvodnění, Explanation",
    **{f"why {x}": f"Proč {x}" for x in LETTERS},
    **{f"right {x}": f"Přiřadit k {x}" for x in LETTERS},
    "tolerance": "Tolerance",
    "unit": "Jednotka",
    "annexes": "Přílohy, Příloha",
    "supplement": "Doplněk",
    "situation": "Situační",
    "tags": "Štítky",
    "exhibit": "Podklad",
    "pictures": "Popisy obrázků, Popis obrázku",
    "fixed": "Pevné pořadí, Nemíchat, Zachovat pořadí",
    "family": "Rodina",
    "fact": "Rozhodující okolnost",
    "seats": "Role",
    "follow_up": "Doplňující otázka",
    "follow_up_answer": "Odpověď na doplňující otázku",
    "examiner_note": "Poznámka pro komisi",
    # Only offices' own tables have the rest.
    **{
        f"option {n}": f"Odpověď {n}, Možnost {n}, Varianta {n}, Odp. {n}, Odpověď č. {n}, "
        f"{n}. odpověď, {n}. možnost, Option {n}, Answer {n}, {n}"
        for n in range(1, len(LETTERS) + 1)
    },
    **{
        f"wrong {n}".strip(): ", ".join(
            f"{word}{noun} {n}" for word in _WRONG for noun in (" odpověď", "")
        )
        for n in ("", *range(1, 6))
    },
    "answer": "Odpověď, Odp., Answer, Možnost, Vzorová odpověď",
    "shuffled": "Míchat, Míchat možnosti, Míchat odpovědi, Zamíchat, Náhodné pořadí, Shuffle",
    "number": "Číslo, Č., Číslo otázky, Č. otázky, Poř. č., Pořadové číslo, P. č., Pořadí",
    "options": "Možnosti, Odpovědi, Varianty, Varianty odpovědí, Možné odpovědi",
}
COLUMNS = [Column(key, tuple(names.split(", ")), key == "text") for key, names in _HEADINGS.items()]

_ALWAYS_WRITTEN = {"id", "kind", "text", "A", "B", "C", "key", "articles", "explanation"}
_PLAIN: tuple[str, ...] = ("id", "text", "tolerance", "unit", "supplement", "family", "fact")
_PLAIN += ("follow_up", "follow_up_answer", "examiner_note")
_SEATS = {plain_name(name): seat for seat in Seat for name in (seat.value, seat.label)}
_KINDS = {plain_name(name): kind for kind in Kind for name in (kind.value, kind.label)}
_KINDS |= dict.fromkeys(
    ["vyber", "vyberzmoznosti", "test", "abc", "anone", "uzavrena"], Kind.SINGLE
)
_KINDS |= dict.fromkeys(["kratka", "shortanswer", "doplneni", "doplnovaci"], Kind.SHORT)
TRUTH = {"ano": True, "pravda": True, "true": True, "ne": False, "nepravda": False, "false": False}
TICKS = TRUTH | dict.fromkeys(["1", "x", "yes"], True) | dict.fromkeys(["", "0", "no"], False)
_PART_OF_ARTICLE = re.compile(
    r"\b(odst|odstavec|bod)\.? ?\d+|\b(pism\.? ?)?[a-z]\)|(?<=\d)[a-z]\)?"
)
_OWN_NAME = re.compile(r"\b(predpisu?|szdc|sz|d ?3|clanek|clanky|cl(?![a-z]))\.?")


def table_of(questions: Sequence[Question]) -> tuple[list[str], list[list[str]]]:
    rows = [_cells(question) for question in questions]
    used = _ALWAYS_WRITTEN | {key for row in rows for key, cell in row.items() if cell}
    columns = [column for column in COLUMNS if column.key in used]
    return [c.names[0] for c in columns], [[row.get(c.key, "") for c in columns] for row in rows]


def _cells(question: Question) -> dict[str, str]:
    options = list(zip(LETTERS, question.options, strict=False))
    shown = [pair.left for pair in question.pairs] or question.choices
    return {
        **question.model_dump(include={*_PLAIN, "explanation"}),
        **dict(zip(LETTERS, shown, strict=False)),
        **{f"why {letter}": option.why for letter, option in options},
        **{f"right {x}": pair.right for x, pair in zip(LETTERS, question.pairs, strict=False)},
        "kind": question.kind.label,
        "key": question.answer or ", ".join(letter for letter, o in options if o.correct),
        "articles": ", ".join(map(str, question.articles)),
        "annexes": ", ".join(map(str, question.annexes)),
        "situation": "ano" if question.situation else "",
        "fixed": "" if question.shuffle else "ano",
        "seats": ", ".join(seat.label for seat in question.seats),
        "tags": ", ".join(question.tags),
        "pictures": "\n".join(figure.description for figure in question.pictures),
        "exhibit": question.exhibit.model_dump_json(exclude_defaults=True)
        if question.exhibit
        else "",
    }


def pictures_of(group: Sequence[Row]) -> list[Picture]:
    """Those that lie on a question's rows. A cell may describe them, a line for each."""
    pictures = [picture for row in group for picture in row.pictures]
    descriptions = [line for row in group for line in row["pictures"].splitlines() if line]
    if len(descriptions) > len(pictures):
        raise Unsupported("Otázka má popis obrázku, který v jejím řádku není.")
    described = [replace(p, description=d) for p, d in zip(pictures, descriptions, strict=False)]
    return described + pictures[len(described) :]


def row_fields(row: Row) -> Fields:
    fields: Fields = {key: row[key] for key in _PLAIN}
    fields["situation"], fields["shuffle"] = _ticked(row, "situation"), not _ticked(row, "fixed")
    if row["shuffled"] and not _ticked(row, "shuffled"):
        fields["shuffle"] = False
    fields["seats"] = [_seat(name) for name in re.split("[,;]", row["seats"]) if name.strip()]
    fields["tags"] = re.findall(r"[^\s,;]+", row["tags"])
    if row["exhibit"]:
        try:
            fields["exhibit"] = Exhibit.model_validate_json(row["exhibit"])
        except ValidationError as error:
            raise Refusal("Buňka „Podklad“ je poškozená. Vraťte ji, jak byla v exportu.") from error
    return fields | _references(row) | _key(row)


def _ticked(row: Row, key: str) -> bool:
    if (ticked := TICKS.get(plain_name(row[key]))) is None:
        raise Refusal(
            f"Ve sloupci „{_HEADINGS[key].partition(',')[0]}“ je „{row[key][:40]}“ místo ano či ne."
        )
    return ticked


def _seat(name: str) -> Seat:
    if (seat := _SEATS.get(plain_name(name))) is None:
        known = "; ".join(each.label for each in Seat)
        raise Refusal(f"Role „{name.strip()[:40]}“ neexistuje. Známé role: {known}.")
    return seat


def kind_of(row: Row) -> Kind | None:
    kind = _KINDS.get(plain_name(row["kind"]))
    if row["kind"] and not kind:
        known = "; ".join(each.label for each in Kind)
        raise Unsupported(f"Typ otázky „{row['kind'][:40]}“ neznáme. Známé typy: {known}.")
    return kind


def _key(row: Row) -> Fields:
    kind = kind_of(row)
    letters = [letter for letter in LETTERS if row[letter] or row[f"right {letter}"]]
    if gaps := [letter for letter in LETTERS[: len(letters)] if not row[letter]]:
        raise Refusal(f"Možnost {gaps[0]} je prázdná.")
    texts = [row[letter] for letter in letters]
    if kind is Kind.ORDER:
        if row["key"]:
            raise Refusal("U seřazení napište kroky ve správném pořadí a odpověď nechte prázdnou.")
        return {"kind": kind, "items": texts}
    if kind is Kind.MATCH:
        return {
            "kind": kind,
            "pairs": [{"left": row[x], "right": row[f"right {x}"]} for x in letters],
        }
    if kind in (Kind.NUMBER, Kind.SHORT, Kind.CALL, Kind.ORAL):
        return {"kind": kind, "answer": row["key"], "items": texts}
    if not texts and (is_true := TRUTH.get(plain_name(row["key"]))) is not None:
        return true_false_fields(is_true)
    fields = keyed_options(texts, row["key"], [row[f"why {letter}"] for letter in letters])
    return fields | {"kind": kind or fields["kind"]}


def _references(row: Row) -> Fields:
    """A source that is not plainly D3's, such as "D1 čl. 263", is kept as words instead."""
    articles, *annexes = re.split(r"\bpril(?:oh[ay]|\.)(?: c\.)?", fold(row["articles"]))
    try:
        numbers = _numbers(articles), _numbers(",".join([*annexes, row["annexes"]]))
    except Refusal:
        source = " ".join(filter(None, [row["articles"], row["annexes"]]))
        return {"explanation": f"{row['explanation']}\nZdroj: {source}"}
    return {"articles": numbers[0], "annexes": numbers[1], "explanation": row["explanation"]}


def _numbers(text: str) -> list[int]:
    plain = _PART_OF_ARTICLE.sub(" ", _OWN_NAME.sub(" ", text.replace("\n", ",")))
    parts = re.split(r"[,;]| a ", plain.replace(" az ", "-"))
    return read_numbers(part.strip(" ./:-–").removesuffix(".0") for part in parts)
