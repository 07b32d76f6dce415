"""Two people save one form from pages that they opened together."""

from datetime import timedelta
from urllib.parse import urlsplit

import pytest

from d3learn.bank.catalogue import catalogue
from d3learn.people.details import details_of
from tests.editions.moving import Mover
from tests.exams.hall import Hall, at_once
from tests.kit.forms import form_with, forms_in
from tests.kit.routes import all_routes

CONFLICT = "Záznam mezitím někdo změnil"
OTHER = object()  # an option that the form did not open with

# What the first saves, and what the second does.
EDITS = {
    "people.edit": ({"last_name": "První"}, {"last_name": "Druhý"}),
    "jobs.edit": ({"name": "První"}, {"name": "Druhý"}),
    "admin.organisations": ({"required": "y"}, {}),
    "admin.edit": ({"name": "První"}, {"name": "Druhý"}),
    "admin.roles": ({"roles": "examiner"}, {"roles": "officer"}),
    "line_office.editor.change": ({"places-1-at": "v Prvním"}, {"places-1-at": "v Druhém"}),
    "line_office.pnd3.amend": ({"changes": "První"}, {"changes": "Druhý"}),
    "line_office.staffing.organisations": ({"organisations": OTHER}, {}),
    "course_office.lessons.edit": ({"title": "První"}, {"title": "Druhý"}),
    "course_office.questions.check": ({"articles": "1"}, {"articles": "2"}),
    "pnd3_office.article": ({"title": "První"}, {"title": "Druhý"}),
    "pnd3_office.scope": ({"full-ttp": "1"}, {"full-ttp": "2"}),
    "bank.question.line": ({"line": OTHER}, {}),
    "study_office.lessons.section": (
        {"verdict": "corrected", "correction": "První"},
        {"verdict": "corrected", "correction": "Druhý"},
    ),
    "exam_office.planning.edit": ({"minutes": "41"}, {"minutes": "42"}),
    "exam_office.scheduling.edit": ({"place": "První"}, {"place": "Druhý"}),
    "exam_office.marking.oral": ({"points_1": "9"}, {"points_1": "2"}),
    "exam_office.marking.practical": ({"verdict": "yes", "note": "První"}, {"verdict": "no"}),
    "exam_office.marking.paper": (
        {f"answer_{n}": "A" for n in range(1, 11)},
        {f"answer_{n}": "B" for n in range(1, 11)},
    ),
    "editions.articles.show": ({"lesson": "rewrite", "title": "První"}, {"title": "Druhý"}),
    "editions.scope.row": ({"full": "1001"}, {"full": "1002"}),
    "editions.scope.table": ({"vital": "1001"}, {"vital": "1002"}),
    "register.attention.reexam": ({"due_on": "2027-01-01"}, {"due_on": "2027-02-02"}),
    "notice_office.publishing.correct": ({"title": "První"}, {"title": "Druhý"}),
}

# These open filled in, with defaults for something new.
CREATING = {
    "admin.add",
    "api_tokens.issue",
    "bank.editor.create",
    "bank.family_editor.create",
    "bank.files.preview",
    "drills.catalogue.generated",
    "exam_office.analysis.correct",
    "exam_office.planning.new",
    "exam_office.room.sign",
    "exam_office.scheduling.new",
    "jobs.add",
    "line_office.editor.new",
    "line_office.pnd3.publish",
    "notice_office.publishing.follow",
    "notice_office.publishing.publish",
    "notice_office.roll.missing",
    "people.leave",
    "register.card.renew",
    "register.issuing.issue",
    "register.paper.enter",
    "register.paper.from_file",
}
# These compare versions, and show the two side by side.
VERSIONED = {"bank.editor.edit", "bank.family_editor.edit"}


def opened(site, endpoint):
    """The client, and the page that holds the form."""
    route = next(route for route in all_routes(site) if route.endpoint == endpoint)
    client, url = site.client(route.user), route.url
    if endpoint.startswith("exam_office.marking"):
        seat = Hall(site, oral_count=1, scenarios=("*driver",)).seat
        url = f"{seat.office}/{url.rpartition('/')[2]}?varianta=1"
    elif endpoint == "exam_office.scheduling.edit":
        url = f"{Hall(site).url}/nastaveni"
    elif endpoint.startswith("editions"):
        Mover(site).begin()
    elif endpoint == "bank.question.line":
        with site.world() as world:
            url = "/otazky/" + next(e.code for e in catalogue(world.db, world.osrp.id) if e.local)
    elif endpoint == "notice_office.publishing.correct":
        day = str(site.now.date() + timedelta(5))
        new = form_with("title", client.get("/seznamovani/nove"))
        url = new.send(client, title="Nové", text="Text", effective_on=day).location + "/oprava"
    return client, url


def chosen(form, changes):
    return {
        name: next(
            one for one in form.options.getlist(name) if one not in form.values.getlist(name)
        )
        if value is OTHER
        else value
        for name, value in changes.items()
    }


def shown(form):
    return {
        name: form.values.getlist(name) for name, kind in form.kinds.items() if kind != "hidden"
    }


@pytest.mark.parametrize("endpoint", EDITS)
def test_the_second_saver_sees_the_conflict_and_keeps_what_they_typed(demo_site, endpoint):
    client, url = opened(demo_site, endpoint)
    first, second = (form_with("as_opened", client.get(url)) for _ in range(2))
    theirs, ours = (chosen(first, changes) for changes in EDITS[endpoint])
    saved = first.send(client, **theirs)
    assert saved.status_code == 302
    if endpoint == "notice_office.publishing.correct" and client.get(url).status_code == 404:
        refused = second.send(client, **ours)  # the correction has another number
        assert "mezitím někdo opravil" in refused.text
        assert form_with("title", refused).values["title"] == ours["title"]
        return
    stored = shown(form_with("as_opened", client.get(url)))

    refused = second.send(client, **ours)
    assert CONFLICT in refused.text
    again = form_with("as_opened", refused)
    assert {name: again.values[name] for name in ours} == ours
    assert shown(form_with("as_opened", client.get(url))) == stored

    saved = again.send(client)
    assert saved.status_code == 302
    after = shown(form_with("as_opened", client.get(url)))
    asked_anew = {"verdict": []} if endpoint == "study_office.lessons.section" else {}
    assert after == stored | {name: [value] for name, value in ours.items()} | asked_anew


def test_no_form_that_opens_filled_in_is_left_out(demo_site):
    views, routes = demo_site.app.view_functions, all_routes(demo_site)
    assert {name for name, view in views.items() if hasattr(view, "editing")} == EDITS.keys()
    clients = {user: demo_site.client(user) for user in {route.user for route in routes}}
    addresses = demo_site.app.url_map.bind("localhost")
    filled = set()
    for route in routes:
        if route.method == "GET" and route.access.roles:
            page = clients[route.user].get(route.url)
            for form in forms_in(page) if page.mimetype == "text/html" else ():
                if any(value for values in shown(form).values() for value in values):
                    filled.add(addresses.match(urlsplit(form.action).path, "POST")[0])
    assert "people.edit" in filled
    assert filled - EDITS.keys() - CREATING - VERSIONED == set()


@pytest.fixture
def two_officers(site):
    with site.world() as world:
        url = f"/lide/{world.person('strojvedouci').id}/upravit"
    clients = site.client("referent"), site.client("spravce")
    return [(client, form_with("as_opened", client.get(url))) for client in clients]


def test_what_only_the_first_changed_survives_the_second(site, two_officers):
    (one, first), (other, second) = two_officers
    first.send(one, last_name="<b>Nový</b>")
    refused = second.send(other, first_name="Hubert")
    assert "Příjmení: <strong>&lt;b&gt;Nový&lt;/b&gt;</strong> (převzato" in refused.text
    form_with("as_opened", refused).send(other)
    with site.world() as world:
        assert details_of(world.db, world.person("strojvedouci")).name == "Hubert <b>Nový</b>"


def test_a_double_click_is_no_conflict(two_officers):
    client, form = two_officers[0]
    assert [form.send(client, last_name="Nový").status_code for _ in range(2)] == [302, 302]


def test_a_refused_form_still_knows_when_it_was_opened(two_officers):
    (one, first), (other, second) = two_officers
    mended = form_with("as_opened", second.send(other, first_name=""))
    first.send(one, last_name="Nový")
    assert CONFLICT in mended.send(other, first_name="Hubert").text


def test_of_two_saves_at_the_same_moment_one_is_stored(two_officers):
    (one, first), (other, second) = two_officers
    answers = at_once(
        lambda: first.send(one, last_name="První"), lambda: second.send(other, last_name="Druhý")
    )
    assert sorted(answer.status_code for answer in answers) == [200, 302]


def test_a_paper_sent_twice_in_small_letters_is_no_conflict(site):
    hall = Hall(site)
    form = form_with("as_opened", hall.examiner.get(f"{hall.seat.office}/papir?varianta=1"))
    typed = {f"answer_{n}": "a" for n in range(1, 11)}
    assert [form.send(hall.examiner, **typed).status_code for _ in range(2)] == [302, 302]


def test_another_variant_entered_meanwhile_is_a_conflict(site):
    hall = Hall(site)
    pages = (hall.examiner.get(f"{hall.seat.office}/papir?varianta={n}") for n in (1, 2))
    first, second = (form_with("as_opened", page) for page in pages)
    theirs, ours = EDITS["exam_office.marking.paper"]
    first.send(hall.examiner, **theirs)
    assert "Varianta: <strong>1</strong>" in second.send(hall.examiner, **ours).text
    assert hall.seat.attempt.variant == 1
