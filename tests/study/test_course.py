import re
from dataclasses import replace

from d3learn.people.details import details_of
from d3learn.people.editing import edit_person
from d3learn.rulebook.edition import current_edition
from d3learn.study.course import course
from tests.study.studying import REPORTING, answer_next, posed_in, section_in, start_exam


def open_and_folded(html):
    shown, _, folded = html.partition('class="folded-heading"')
    return [re.findall(r'class="article" id="cl-([^"]+)"', part) for part in (shown, folded)]


def test_a_lesson_shows_the_jobs_articles_and_folds_the_rest(site):
    html = site.client("zavorar").get("/lekce/03-vseobecna-ustanoveni").text
    shown, folded = open_and_folded(html)
    assert shown == ["41", "42", "43", "45", "58", "59"]
    assert len(folded) == 16
    assert "informativní znalost</span>" in section_in(html, "41")
    assert "úplná znalost</span>" in section_in(html, "43")
    for mark in (current_edition().name, "napsal jazykový model", 'href="/slovnik#'):
        assert mark in html


def test_every_article_annex_and_supplement_can_be_read_without_a_job(site):
    client = site.client("spravce")
    glossary = client.get("/slovnik").text
    for chapter in course().by_slug.values():
        html = client.get(f"/lekce/{chapter.slug}").text
        assert open_and_folded(html) == [chapter.topics, []]
        assert ("Procvičit lekci" in html) != chapter.history
        assert all(f'id="{term}"' in glossary for term in re.findall('/slovnik#([^"]+)', html))
    assert 'href="/organizace"' in client.get("/").text.partition("<main")[2]


def test_a_lesson_read_again_asks_the_database_for_itself_once(site):
    client = site.client("strojvedouci")
    first = client.get(f"/lekce/{REPORTING}").text
    with site.queries() as statements:
        again = client.get(f"/lekce/{REPORTING}").text
    assert section_in(again, "260") == section_in(first, "260")
    assert len([s for s in statements if "section_review" in s or "official_" in s]) == 1


def test_home_leads_to_the_first_chapter_not_practised_yet(site):
    client = site.client("zavorar")
    assert "<strong>Lekce 1:" in client.get("/").text
    while answer_next(site, client, "zavorar", "01-uvodni-ustanoveni"):
        pass
    assert "<strong>Lekce 2:" in client.get("/").text


def test_during_an_exam_home_gives_nothing_away_and_no_lesson_is_kept(site):
    client = site.client("strojvedouci")
    assert f"/lekce/{REPORTING}" in client.get("/bez-signalu.json").json["pages"]
    start_exam(site, "strojvedouci")
    assert "/lekce/" not in client.get("/").text
    assert client.get("/bez-signalu.json").json["pages"] == ["/bez-signalu"]
    for path in (f"/lekce/{REPORTING}", "/hledani?q=PMD", "/procvicovani/dnes", "/prirucka"):
        assert client.get(path).status_code == 423


def test_after_a_change_of_job_the_learner_sees_just_what_is_new(site):
    with site.world() as world:
        person = world.person("strojvedouci")
        promoted = replace(details_of(world.db, person), jobs=frozenset({"dispecer"}))
        edit_person(world.db, world.actor("referent"), person, promoted, site.now)
    client, jobs = site.client("strojvedouci"), current_edition().jobs
    assert 'href="/rozsah/nove"' in client.get("/").text
    listed = client.get("/rozsah/nove").text
    assert "čl.\u00a0268:" in listed
    assert "čl.\u00a0260:" not in listed
    assert open_and_folded(client.get(f"/lekce/{REPORTING}?nove").text)[0] == ["268", "269"]
    asked = posed_in(site, "strojvedouci", client.get("/procvicovani/nove").text).question
    assert set(asked.articles) - jobs["strojvedouci"].scope.full


def test_the_handbook_holds_the_scope_and_nothing_else(site):
    client = site.client("zavorar")
    chapters = re.findall(r'name="kapitola" value="([^"]+)"', client.get("/prirucka").text)
    html = client.get("/prirucka", query_string={"kapitola": chapters}).text
    printed = re.findall(r'class="article-number">([^<]+)<', html)
    wanted = current_edition().jobs["zavorar"].scope.topics
    assert sorted(printed) == sorted(course().sections[topic].label for topic in wanted)


def test_the_scope_table_adds_up_and_two_jobs_differ_where_it_says(site):
    client = site.client("zavorar")
    body = client.get("/rozsah").text.partition("<tbody>")[2]
    rows = [re.findall(r'<td class="\w+">(\d*)\W*(\d*)', row) for row in body.split("<tr>")[1:]]
    own, dispatcher = (
        [sum(int(row[column][level] or 0) for row in rows) for level in (0, 1)] for column in (0, 3)
    )
    assert own == [29 + 1, 2]  # first, where a phone shows it
    assert dispatcher == [267 + 4, 8]
    compared = client.get("/rozsah/porovnani?prvni=strojvedouci&druha=dopravce").text
    assert re.findall(r'<td><a href="[^"]+#cl-(\d+)"', compared) == ["115", "243", "564"]
