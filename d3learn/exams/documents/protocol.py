"""The protocol of a signed result."""

from reportlab.platypus import Flowable, KeepTogether, PageBreak, Spacer
from sqlmodel import Session

from d3learn.bank.catalogue import questions_of
from d3learn.czech import day, day_and_clock
from d3learn.exams.documents.questions import printed_question
from d3learn.exams.letters import in_letters
from d3learn.exams.models import Result
from d3learn.exams.papers import Placed, as_shown
from d3learn.exams.plan import ORAL_POINTS
from d3learn.exams.protocol import PartRecord, Protocol, WrittenItem
from d3learn.exams.protocolling import protocol_facts, signed_protocol
from d3learn.exams.secrecy import WITHHELD
from d3learn.pictures.store import kept_pictures
from d3learn.printing.document import BODY, HEADING, SMALL, STRONG, TITLE, document, table, text
from d3learn.printing.pictures import printed_figures
from d3learn.questions.question import Kind, Question, figures_of
from d3learn.rulebook.scope import topic_label


def protocol_pdf(db: Session, result: Result, *, keys: bool = True) -> bytes:
    protocol, title = signed_protocol(db, result), f"Protokol o zkoušce č. {result.id}"
    story: list[Flowable] = [text(title, TITLE)]
    if not result.current:
        story.append(text("Tento protokol byl nahrazen pozdější opravou.", STRONG))
    marks = [[p.part.label, p.score, p.limit, p.verdict] for p in protocol.parts]
    story += [
        table(protocol_facts(result, protocol), [1, 3], header=False),
        text(f"Výsledek: {result.verdict}", HEADING),
        *(text(override, STRONG) for override in protocol.overrides),
        table([["Část", "Hodnocení", "Hranice", "Výsledek"], *marks], [3, 6, 2, 2]),
        _signatures(result, protocol),
    ]
    if keys:
        story.append(PageBreak())
    if protocol.events:
        events = [[day_and_clock(moment), what] for moment, what in protocol.events]
        story += [text("Průběh", HEADING), table(events, [1, 3], header=False)]
    for part in protocol.parts:
        if part.sat and keys:
            story += [text(part.part.label, HEADING), *_details(db, part)]
        if part.note:
            story.append(text(f"Poznámka komise: {part.note}"))
    if not keys:
        story += [Spacer(0, 10), text(WITHHELD, SMALL)]
    return document(title, story, f"{title} · {day(result.examined_on)} · {protocol.edition}")


def _signatures(result: Result, protocol: Protocol) -> Flowable:
    signed = f"Elektronicky podepsáno: {result.examiner_name}, {day_and_clock(result.signed_at)}."
    lines = [[f"\n{name}", "\nčlen komise", ""] for name in protocol.commission]
    lines.append([f"\n{protocol.person}", "\nzkoušený", ""])
    return KeepTogether([text("Podpisy", HEADING), text(signed), table(lines, [2, 1, 2], False)])


def _details(db: Session, part: PartRecord) -> list[Flowable]:
    paper = as_shown(db, part.items)
    prompts = questions_of(db, (version_id for version_id, _ in part.oral))
    asked = [*(placed.keyed.question for placed in paper), *prompts.values()]
    pictures = kept_pictures(db, figures_of(asked))
    story: list[Flowable] = [
        printed_question(number, placed.shown, _marking(item, placed), pictures)
        for number, (item, placed) in enumerate(zip(part.items, paper, strict=True), 1)
    ]
    for number, (version_id, points) in enumerate(part.oral, 1):
        story += [
            text(f"{number}. {prompts[version_id].text}", STRONG),
            *printed_figures(prompts[version_id].pictures, pictures),
            text(_model_answer(prompts[version_id]), SMALL),
            text(f"Body: {points} z {ORAL_POINTS}"),
            Spacer(0, 5),
        ]
    for drill in part.drills:
        story += [text(f"{drill.title}: {drill.verdict}", STRONG), *map(text, drill.findings)]
    return story


def _model_answer(prompt: Question) -> str:
    points = (f"– {point}{' (musí zaznít)' * required}" for point, required in prompt.points)
    return "\n".join(["Vzorová odpověď:", *points])


def _marking(item: WrittenItem, placed: Placed) -> list[Flowable]:
    question, given = placed.keyed.question, in_letters(placed.shown, item.answer)
    if question.kind is Kind.ORDER and item.answer and len(set(item.answer)) < len(item.answer):
        given = "pořadí položek " + ", ".join("–" if r is None else str(r + 1) for r in item.answer)
    verdict = {1: "správně", 0: "NESPRÁVNĚ", None: "otázka vyřazena"}[item.mark]
    notes = [
        question.id,
        *map(topic_label, question.topics),
        *(["kritická otázka"] if item.critical else []),
        *([f"přehodnoceno: {placed.correction.reason}"] if placed.correction else []),
    ]
    key = "" if placed.keyed.void else f" · Klíč: {in_letters(placed.shown, placed.key)}"
    marked = f"Odpověď: {given or 'žádná'}{key} · {verdict}"
    return [text(marked, STRONG if item.mark == 0 else BODY), text(" · ".join(notes), SMALL)]
