import html
import re

from sqlmodel import select

from d3learn.actor import Role
from d3learn.exams.models import Attempt, ExamBlueprint, Sitting
from d3learn.people.models import PersonRole
from tests.exams.hall import Hall, at_once, blueprint_of, hidden
from tests.exams.own_questions import put_question, single

WINDOW = {"opens_at": "2026-03-10T09:00", "closes_at": "2026-03-10T12:00"}


def ids(site, *names):
    with site.world() as world:
        return [world.person(name).id for name in names]


def rows(site, table):
    with site.world() as world:
        return world.db.exec(select(table)).all()


def line_id(site, name="lipnov"):
    with site.world() as world:
        return world.line(name).id


def open_by_form(site, blueprint, *names, client=None, **more):
    data = WINDOW | {"people": ids(site, *names), "commission": ids(site, "zkousejici")} | more
    return (client or site.client("zkousejici")).post(
        f"/terminy/novy?predloha={blueprint}", data=data
    )


def settings_of(page):
    return {
        n: html.unescape(v)
        for n, v in re.findall(r'name="([\w-]+)"[^>]*type="(?:text|number)" value="([^"]*)"', page)
    }


def test_a_new_blueprint_has_the_defaults_and_the_examiner_can_change_them(site):
    client = site.client("zkousejici")
    data = {"job_id": "strojvedouci", "line_id": line_id(site)}
    url = client.post("/predlohy/nova", data=data).location
    plan = rows(site, ExamBlueprint)[0].plan
    assert (plan.question_count, plan.pass_percent, plan.oral_pass_percent) == (50, 80, 80)
    assert (plan.single_only, plan.commission_size, plan.retakes, plan.retake_months) == (
        True,
        3,
        1,
        6,
    )
    form = settings_of(client.get(f"{url}/nastaveni").text)
    form |= {"quota-21-posun": 51, "supplement-vyklad-z2-41": 2}
    assert "dávají dohromady 63" in client.post(f"{url}/nastaveni", data=form).text
    assert client.post(f"{url}/nastaveni", data=form | {"quota-21-posun": 7}).status_code == 302
    plan = rows(site, ExamBlueprint)[0].plan
    assert (plan.quotas, plan.supplements, plan.single_only) == (
        {"21-posun": 7},
        {"vyklad-z2-41": 2},
        False,
    )
    assert "kvóta 7" in client.get(url).text and "Otázka 50" in client.get(f"{url}/ukazka").text


def test_a_supervisors_exam_takes_its_scope_from_the_jobs_supervised(site):
    client, data = site.client("zkousejici"), {"job_id": "vedouci", "line_id": line_id(site)}
    assert "označte funkce" in client.post("/predlohy/nova", data=data).text
    page = client.post(
        "/predlohy/nova", data=data | {"supervised": "zavorar"}, follow_redirects=True
    )
    assert "nelze vypsat" not in page.text and "Vlak první" not in page.text


def test_what_the_approved_bank_lacks_is_named_before_the_sitting_opens(site):
    client = site.client("dopravce")
    url = client.post(
        "/predlohy/nova", data={"job_id": "dopravce", "line_id": line_id(site)}
    ).location
    assert "Písemná část: schváleno 0 z potřebných 120" in client.get(url).text
    staff = {"commission": ids(site, "dopravce"), "guest_names": "Jana První\nPetr Druhý"}
    refused = open_by_form(site, url.split("/")[-1], "david.holub", client=client, **staff)
    assert "Ústní část: schváleno 0" in refused.text and rows(site, Sitting) == []


def test_pnd3_questions_come_from_the_blueprints_own_line(site):
    ours = put_question(site, single("pnd-1", articles=[]), line_id=line_id(site))
    put_question(site, single("pnd-2"), line_id=line_id(site, "brezova"))
    short = open_by_form(site, blueprint_of(site, pnd3_count=2), "strojvedouci")
    assert "PND3 trati: schváleno 1 z potřebných 2" in short.text
    assert ours in {item.version_id for item in Hall(site, pnd3_count=1).seat.start().items}


REFUSED = [
    ("zkousejici", {}, "Nikdo nezkouší sám sebe"),
    ("dispecer", {}, "Petr Sýkora nemá funkci"),
    ("david.holub", {}, "není mezi vašimi lidmi"),
    ("strojvedouci", {"guest_names": ""}, "alespoň 2\xa0členy"),
    ("strojvedouci", {"closes_at": "2026-03-10T08:00"}, "už minul"),
    ("strojvedouci", {"closes_at": "9999-12-31T23:59"}, "Rok musí být"),
    ("strojvedouci", {"card_numbers": "007"}, "z vašich lidí: 007"),
    ("strojvedouci", {"people": 10**30}, "Vyberte alespoň jednoho"),
]


def test_a_sitting_is_refused_with_the_reason(site):
    blueprint, client = blueprint_of(site, commission_size=2), site.client("zkousejici")
    for candidate, changes, refusal in REFUSED:
        data = {"guest_names": "Jana Hostová"} | changes
        assert refusal in open_by_form(site, blueprint, candidate, client=client, **data).text
    assert rows(site, Sitting) == []


def test_an_examiner_who_sits_the_exam_can_neither_run_it_nor_join_its_commission(site):
    [driver] = ids(site, "strojvedouci")
    with site.world() as world:
        world.db.add(PersonRole(person_id=driver, role=Role.EXAMINER))
    hall = Hall(site)
    for path in (hall.url, f"{hall.url}/klic.pdf", f"{hall.seat.office}/ustni"):
        assert hall.seat.client.get(path).status_code == 422
    joined = hall.examiner.post(f"{hall.url}/nastaveni", data=WINDOW | {"commission": driver})
    assert "Člen komise nemůže" in joined.text


def test_a_form_sent_twice_at_once_opens_one_sitting(site):
    url, clients = (
        f"/terminy/novy?predloha={blueprint_of(site)}",
        [site.client("zkousejici") for _ in "ab"],
    )
    with site.world() as world:
        card = world.person("eva.mala").card_number
    data = WINDOW | {"card_numbers": card, "commission": ids(site, "zkousejici")}
    data["form_key"] = hidden(clients[0].get(url).text, "form_key")
    first, second = at_once(*(lambda c=client: c.post(url, data=data) for client in clients))
    assert first.location == second.location and len(rows(site, Attempt)) == 1


def test_a_link_prefills_the_line_and_the_people_and_names_those_of_another_job(site):
    blueprint_of(site)
    driver, dispatcher, stranger = ids(site, "eva.mala", "dispecer", "david.holub")
    url = f"/terminy/novy?trat={line_id(site)}&lide={driver},{dispatcher},{stranger},x,{10**20}"
    client = site.client("zkousejici")
    page = client.get(url).text
    assert re.findall(r'checked[^>]*name="people"[^>]*value="(\d+)"', page) == [str(driver)]
    assert "Petr Sýkora" in page and "Holub" not in page
    blueprint_of(site, "dispecer")
    assert client.get(url).text.count("z vybraných lidí se týká 1") == 2


def test_a_sitting_can_be_cancelled_only_until_someone_starts(site):
    begun, untouched = Hall(site, "eva.mala", "radek.tuma"), Hall(site)
    begun.seat.start()
    assert begun.examiner.post(f"{begun.url}/zruseni").status_code == 422
    begun.seats[1].start()
    assert "Čeká vás zkouška" in untouched.seat.client.get("/").text
    untouched.examiner.post(f"{untouched.url}/zruseni")
    assert "Termín byl zrušen" in untouched.seat.client.post(untouched.seat.url).text
    assert "Čeká vás zkouška" not in untouched.seat.client.get("/").text
