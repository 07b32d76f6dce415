"""An own question is in nobody's practice until it is released."""

import pytest

from d3learn.bank.catalogue import practice_entries
from d3learn.bank.importing import store_import
from d3learn.questions.formats import export_questions, import_questions
from tests.bank.examining import bank, fields_of, upload, write

GIFT = "// [id:q1]\nKdo zalévá?{=Zahradník ~Kominík}"


def practised(site):
    with site.world() as world:
        return {e.code for e in practice_entries(world.db, world.osrp.id) if e.local}


def send(examiner, text, **fields):
    url = upload(examiner, text.encode()).location
    assert examiner.post(url, data=fields_of(examiner.get(url)) | fields).status_code == 302


@pytest.mark.parametrize("fields", [{}, {"released": "y"}])
def test_a_written_or_imported_question_is_practised_only_if_released(site, examiner, fields):
    write(examiner, **fields)
    send(examiner, GIFT, **fields)
    assert len(practised(site)) == (2 if fields else 0)


def test_a_file_that_asks_something_else_under_an_old_id_takes_it_out_of_practice(site, examiner):
    send(examiner, GIFT, released="y")
    send(examiner, GIFT.replace("}", "####Má konev.}"))
    assert len(practised(site)) == 1
    send(examiner, GIFT.replace("zalévá", "hrabe"))
    assert practised(site) == set()


def test_a_family_is_released_and_hidden_whole(site, examiner):
    first = next(entry for entry in bank(site).values() if entry.question.family)
    cases = [entry.question for entry in bank(site).values() if entry.unit == first.unit]

    def store(questions, **options):
        read = import_questions(export_questions(questions, "xlsx").data, "rodina.xlsx")
        with site.world() as world:
            store_import(world.db, None, world.osrp.id, read, site.now, **options)

    store([q.model_copy(update={"text": f"Naše: {q.text}"}) for q in cases], as_new=True)
    own = [entry.question for entry in bank(site).values() if entry.local]
    assert len(own) == 3 and practised(site) == set()
    examiner.post(f"/otazky/{own[1].id}/jen-zkousky", data={"wanted": 0})
    assert len(practised(site)) == 3
    store([own[0].model_copy(update={"text": "Něco jiného?"})])
    assert practised(site) == set()
