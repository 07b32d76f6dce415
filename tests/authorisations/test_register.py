import csv
import io
import sys
from datetime import date

from d3learn.authorisations.register import authorised_for, expiring
from tests.authorisations.office import Office

HEADER = "Číslo průkazu;Příjmení;Trať;Vystaveno dne;Hlavní klíče;Platí do\n"
NOVAK = "004512;Novák;Lipnov - Kamenný Brod;3. 5. 2021;ano;\n"
SYKORA = "004549;Sýkora;lipnov – kamenny brod;2020-01-02;Ne;31.12.2026\n"


def exported(office, address):
    text = office.client.get(f"{address}&format=csv").data.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text), delimiter=";"))


def surnames(office, address):
    return [row["Příjmení"] for row in exported(office, address)]


def upload(office, text, **fields):
    data = {"file": (io.BytesIO(text.encode("cp1250")), "zmocneni.csv")} | fields
    return office.client.post("/evidence/papirova", data=data, follow_redirects=True).text


def test_the_register_knows_the_state_on_every_past_day(site, office):
    card = office.issue()
    for decision in ("pozastavit", "zrusit-pozastaveni", "nahradit", "odebrat"):
        office.wait(days=1)
        office.decide(office.cards()[-1], decision)
    states = [
        "bez Zmocnění",
        "platné, s klíči",
        "pozastavené",
        *["platné, s klíči"] * 2,
        "odebrané",
    ]
    for day, state in enumerate(states, 9):
        [row] = exported(office, f"/evidence/matice?hledat=novak&den=2026-03-{day:02}")
        assert row["Lipnov – Kamenný Brod"] == state
        with site.world() as world:
            found = authorised_for(card.line_id, date(2026, 3, day), [world.osrp.id])
            assert len(world.db.exec(found).all()) == state.startswith("platné")


def test_the_list_and_the_matrix_filter_alike_and_show_only_our_people(site, office):
    line_id = office.issue().line_id
    office.issue("eva.mala", keys=False)
    Office(site, "dopravce").issue("david.holub")
    for page in ("/evidence/zmocneni", "/evidence/matice"):
        assert surnames(office, f"{page}?stav=valid") == ["Malá", "Novák"]
        assert surnames(office, f"{page}?klice=ano&trat={line_id}") == ["Novák"]
        assert surnames(office, f"{page}?stav=valid&funkce=dispecer") == []
        assert surnames(office, f"{page}?hledat=%25") == []
    lacking = surnames(office, f"/evidence/matice?stav=bez&trat={line_id}")
    assert (len(lacking), "Novák" in lacking) == (21, False)


def test_a_long_list_is_paged_like_a_short_one(office, monkeypatch):
    office.issue()
    office.issue("eva.mala")
    pages = ("/evidence/zmocneni", "/evidence/matice?stav=valid")
    short = [office.page(page).partition("<tbody>")[2] for page in pages]
    assert all(0 < table.index("Malá Eva") < table.index("Novák Jan") for table in short)
    monkeypatch.setattr(sys.modules["d3learn.authorisations.views.lists"], "_MANY", 1)
    assert [office.page(page).partition("<tbody>")[2] for page in pages] == short


def test_an_odd_filter_is_named_and_breaks_nothing(office):
    for query in ("den=0001-01-01", "den=zítra", f"trat={10**30}", "stav=x", "organizace=2"):
        for page in ("/evidence/zmocneni", "/evidence/matice"):
            assert "Opravte prosím" in office.page(f"{page}?{query}&format=xlsx")
    assert "neodpovídá" in office.page(f"/evidence/zmocneni?karta={10**30}&termin=-1")


def test_what_needs_attention_follows_the_calendar(site, office):
    office.issue(valid_until="2026-05-10")
    assert "Platnost skončí" not in office.page("/evidence")
    office.wait(days=1)
    assert "Platnost skončí do 60 dnů (1)" in office.page("/evidence")
    with site.world() as world:
        assert len(world.db.exec(expiring(date(2026, 3, 11), date(2026, 5, 10))).all()) == 1
    office.wait(days=61)
    assert "Platnost skončila (1)" in office.page("/evidence")
    with site.world() as world:
        world.person("strojvedouci").left_on = date(2026, 5, 1)
    page = office.page("/evidence")
    assert ("Držitel odešel (1)" in page, "Platnost skončila" in page) == (True, False)


def test_no_page_queries_per_row(site, office):
    def counts():
        found = []
        for page in ("", "/zmocneni", "/matice"):
            with site.queries() as statements:
                office.page(f"/evidence{page}")
            found.append(len(statements))
        return found

    office.issue()
    before = counts()
    office.issue("eva.mala")
    upload(office, HEADER + SYKORA)
    assert counts() == before


def test_paper_cards_are_imported_once_and_marked(office):
    assert "nic jsme zatím neuložili" in upload(office, HEADER + NOVAK, check_only="y")
    assert office.cards() == []
    assert "Nových Zmocnění: 2" in upload(office, HEADER + NOVAK + SYKORA + NOVAK)
    assert "Nových Zmocnění: 0" in upload(office, HEADER + NOVAK + SYKORA)
    [card] = office.cards("dispecer")
    assert (card.paper, card.keys, card.valid_until) == (True, False, date(2026, 12, 31))
    assert surnames(office, "/evidence/zmocneni?den=2020-06-01") == ["Sýkora"]


def test_a_surname_makes_up_for_the_zeros_that_excel_dropped(office):
    assert "Nových Zmocnění: 1" in upload(office, HEADER + NOVAK.replace("004512", "4512"))
    assert len(office.cards("strojvedouci")) == 1


def test_one_faulty_row_stops_the_whole_import_and_is_named(office):
    for old, new, cause in [
        ("004512;Novák", "4512;", "úvodními nulami"),
        ("004512;Novák", "008586;Holub", "nemá nikdo z vašich lidí"),
        ("004512;Novák", "004660;Dvořáková", "Sami sebe"),
        ("Novák", "Malá", "má Jan Novák, ne Malá"),
        ("Lipnov", "Dubá", "mezi vašimi tratěmi není"),
        ("2021", "2031", "v budoucnosti"),
        ("2021", "9999", "Rok musí být"),
        ("ano", "", "musí být „ano“"),
        ("ano;", "ano;1. 1. 2020", "před vystavením"),
    ]:
        page = upload(office, HEADER + SYKORA + NOVAK.replace(old, new))
        assert cause in page
        assert "zmocneni.csv, řádek 3" in page
    assert office.cards("dispecer") == []


def test_a_paper_entry_cannot_double_or_undo_a_card_and_a_mistake_can_be_struck(office):
    card = office.issue()
    address = f"/evidence/papirova/{card.person_id}"
    typed = {"line": card.line_id, "issued_on": "2026-03-09", "keys": "ano"}
    assert "už má pro tuto trať" in office.client.post(address, data=typed).text
    assert "Smazat lze jen papírové" in office.decide(card, "smazat").text
    office.decide(card, "odebrat")
    assert "Toto je starší" in office.client.post(address, data=typed).text

    office.client.post(address, data=typed | {"issued_on": "2026-03-10"})
    office.decide(office.cards()[1], "smazat")
    assert [row["Stav"] for row in exported(office, "/evidence/zmocneni?")] == ["odebrané"]
