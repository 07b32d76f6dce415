"""Numbered variants of the written part, and their key."""

from collections.abc import Sequence

from reportlab.platypus import Flowable, PageBreak
from sqlmodel import Session

from d3learn.czech import day, plural
from d3learn.exams.documents.questions import printed_question
from d3learn.exams.letters import in_letters
from d3learn.exams.models import Sitting
from d3learn.exams.papers import Placed
from d3learn.people.editions import edition_named
from d3learn.pictures.store import kept_pictures
from d3learn.printing.document import SMALL, TITLE, booklets, document, table, text
from d3learn.questions.question import Kind, figures_of
from d3learn.rulebook.scope import topic_label

_DOTS = "." * 60
_HOW = {
    Kind.MULTIPLE: "Zakroužkujte všechny správné možnosti.",
    Kind.ORDER: f"Písmena ve správném pořadí: {_DOTS}",
    Kind.MATCH: f"Písmeno ke každému číslu: {_DOTS}",
    Kind.NUMBER: f"Odpověď číslem: {_DOTS}",
    Kind.SHORT: f"Odpověď slovem nebo několika slovy: {_DOTS * 2}",
    Kind.CALL: f"Napište celý hovor:\n\n{_DOTS * 4}\n\n{_DOTS * 4}",
}


def variants_pdf(db: Session, sitting: Sitting, papers: Sequence[Sequence[Placed]]) -> bytes:
    plan, edition, variants = sitting.plan, edition_named(db, sitting.edition).name, []
    asked = (placed.keyed.question for paper in papers for placed in paper)
    pictures = kept_pictures(db, figures_of(asked))
    for variant, paper in enumerate(papers, 1):
        story: list[Flowable] = [
            text(f"Písemná část, varianta {variant}", TITLE),
            text(f"{sitting.name}, {day(sitting.opens_at)}"),
            candidate_fields(),
            text(
                f"\n{plural(len(paper), 'otázka', 'otázky', 'otázek')}, "
                f"{plural(plan.minutes, 'minuta', 'minuty', 'minut')}, "
                f"k úspěchu je třeba {plan.pass_percent} %. "
                "Není-li u otázky uvedeno jinak, zakroužkujte jednu možnost. "
                "Máte-li záznamový arch, platí jen to, co je v něm.",
                SMALL,
            ),
        ]
        for number, placed in enumerate(paper, 1):
            shown = placed.shown
            how = [text(f"{_HOW[shown.kind]} {shown.unit}", SMALL)] if shown.kind in _HOW else []
            story.append(printed_question(number, shown, how, pictures))
        variants.append((f"Varianta {variant} · {day(sitting.opens_at)} · {edition}", story))
    return booklets(sitting.name, variants)


def candidate_fields() -> Flowable:
    labels = ["Jméno a příjmení:\n\n\n", "Číslo průkazu:", "Podpis:"]
    return table([labels], [2, 1, 1], header=False)


def key_pdf(sitting: Sitting, papers: Sequence[Sequence[Placed]]) -> bytes:
    story: list[Flowable] = []
    for variant, paper in enumerate(papers, 1):
        cells = [_key_cells(number, placed) for number, placed in enumerate(paper, 1)]
        half = (len(cells) + 1) // 2
        rows = [a + b for a, b in zip(cells[:half], [*cells[half:], [""] * 3], strict=False)]
        story += [
            text(f"Klíč, varianta {variant}", TITLE),
            text(f"{sitting.name}, {day(sitting.opens_at)}"),
            table([["Č.", "Správně", "Článek"] * 2, *rows], [1, 3, 5] * 2),
            PageBreak(),
        ]
    return document(f"Klíč: {sitting.name}", story[:-1], "Jen pro zkušební komisi")


def _key_cells(number: int, placed: Placed) -> list[str]:
    key = "vyřazena" if placed.keyed.void else in_letters(placed.shown, placed.key)
    topics = ", ".join(map(topic_label, placed.keyed.question.topics))
    return [f"{number}.", key + (" (kritická)" if placed.critical else ""), topics or "PND3"]
