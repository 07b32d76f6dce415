"""The agenda for a group's next training."""

from collections.abc import Sequence

from d3learn.exams.agenda import WeakTopic
from d3learn.pages.links import section_of
from d3learn.printing.document import SMALL, TITLE, document, table, text
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import topic_label


def agenda_pdf(group: str, topics: Sequence[WeakTopic]) -> bytes:
    rows = [
        [
            f"{number}.",
            topic_label(weak.topic),
            section.title if (section := section_of(weak.topic)) else "",
            f"{weak.wrong} z {weak.asked}" if weak.asked else "–",
            weak.breaches or "–",
        ]
        for number, weak in enumerate(topics, 1)
    ]
    header = ["", "Článek", "Téma", "Chybné odpovědi", "Porušení v trenažéru"]
    story = [
        text("Program příštího školení", TITLE),
        text(group),
        text("Články, ve kterých skupina chybovala nejčastěji, od nejslabšího.", SMALL),
        table([header, *rows], [1, 2.5, 9, 3, 3]) if rows else text("Skupina zatím nechybovala."),
    ]
    return document("Program příštího školení", story, current_edition().name)
