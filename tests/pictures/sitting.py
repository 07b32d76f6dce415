"""Pictures put in through the forms, and an exam that must ask them."""

from d3learn.bank.holding import change_choice
from tests.bank.examining import bank, write
from tests.exams.hall import Hall
from tests.exams.own_questions import put_question
from tests.pictures.samples import BLUE, RED, sketch, upload


def pictured(description, colour=RED, number=1):
    slot = f"pictures-{number}"
    return {f"{slot}-picture": upload(sketch(colour)), f"{slot}-description": description}


def hall_with_pictures(site, *names, **settings):
    """The line's only written and only oral question have a picture each."""
    examiner = site.client("zkousejici")
    oral = {"kind": "oral", "text": "Popište náčrt.", "answer": "Výhybka", "articles": "260"}
    codes = [
        write(examiner, articles="260", text2="nikdo", **pictured("Terč")),
        write(examiner, oral, **pictured("Náčrt", BLUE)),
    ]
    others = {c: {"retired": True} for c, e in bank(site).items() if e.question.kind == "oral"}
    with site.world() as world:
        change_choice(world.db, world.osrp.id, others)
        line_id = world.line("lipnov").id
    for code in codes:
        put_question(site, bank(site)[code].question.as_mapping(), line_id=line_id, exam_only=True)
    return Hall(site, *names, **{"pnd3_count": 1} | settings), codes
