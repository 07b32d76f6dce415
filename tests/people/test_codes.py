import io

import pypdfium2
import pytest
import zxingcpp

from d3learn.people.enrolling import add_person
from tests.kit.accounts import (
    CODE,
    NEW_PASSWORD,
    command,
    logged_in,
    page_of,
    print_code,
    printed,
    redeem,
)
from tests.kit.mail import mailbox, wait_for_courier
from tests.kit.site import START


@pytest.fixture
def box():
    with mailbox() as running:
        yield running


@pytest.fixture
def site(open_site, world_template, box):
    """With three newcomers: one with e-mail, one whose address bounces, and one without."""
    site = open_site(world_template, **box.settings)
    newcomers = [("Ota", "ota@example.org"), ("Ida", "ida@refused.example.org"), ("Růžena", "")]
    with site.world() as world:
        for name, email in newcomers:
            add_person(
                world.db,
                None,
                world.osrp,
                first_name=name,
                last_name="Ďuríček",
                card_number=name,
                email=email,
                now=START,
            )
    return site


def ask(site, name):
    answer = site.client().post("/zapomenute-heslo", data={"name": name}, follow_redirects=True)
    wait_for_courier()
    return answer


def code_in(letter):
    return CODE.search(letter.get_content())[0]


def test_newcomers_get_codes_by_mail_or_on_paper_and_nobody_is_overlooked(site, box):
    officer = site.client("referent")
    officer.post("/lide/aktivace", data={"way": "mail"})
    wait_for_courier()
    assert "ida@refused.example.org" in officer.get("/lide/aktivace").text
    [letter] = box.letters
    assert letter["To"] == "ota@example.org"
    assert f"{site.url}/aktivace#{code_in(letter)}" in letter.get_content()
    first, second = (printed(officer.post("/lide/aktivace").data) for _ in range(2))
    assert "Růžena Ďuríček" in first and "Ida" not in first
    assert "Ida Ďuríček" in second and "Ota" not in second
    assert officer.post("/lide/aktivace").status_code == 422
    for code, username in [
        (code_in(letter), "ota.duricek"),
        (CODE.search(first)[0], "ruzena.duricek"),
    ]:
        assert redeem(site.client(), code).status_code == 302
        assert site.client().log_in(username, NEW_PASSWORD).status_code == 302


def test_the_slips_qr_code_reads_at_print_size(site):
    pdf = site.client("referent").post("/lide/aktivace").data
    [found] = zxingcpp.read_barcodes(
        pypdfium2.PdfDocument(io.BytesIO(pdf))[0].render(scale=2).to_pil()
    )
    assert found.text == f"{site.url}/aktivace#{CODE.search(printed(pdf))[0]}"


def test_a_code_works_once_however_it_is_typed_and_ends_the_old_logins(site):
    old, client = site.client("strojvedouci"), site.client()
    code = print_code(site, site.client("referent"), "strojvedouci")
    assert logged_in(old)
    refused = redeem(client, code, "password1234").text
    assert "snadno uhodnout" in refused and code in refused
    assert redeem(client, code.lower().replace("-", " ")).status_code == 302
    assert not logged_in(old)
    assert "Kód neplatí" in redeem(client, code).text


def test_a_code_dies_with_a_newer_one_with_disabling_with_withdrawal_and_with_time(site):
    officer = site.client("referent")
    replaced, blocked = (print_code(site, officer, "strojvedouci") for _ in range(2))
    assert "Kód neplatí" in redeem(site.client(), replaced).text
    for step in ("/zablokovat", "/obnovit"):
        officer.post(page_of(site, "strojvedouci") + step)
    lost, late = print_code(site, officer, "ota.duricek"), print_code(site, officer, "dispecer")
    officer.post("/lide/aktivace/zrusit")
    for code in (blocked, lost):
        assert "Kód neplatí" in redeem(site.client(), code).text
    site.wait(days=14)
    assert "Kód neplatí" in redeem(site.client(), late).text


def test_a_forgotten_password_is_reset_by_mail_without_telling_who_has_an_account(site, box):
    answers = [ask(site, name).text for name in ("nikdo", "zavorar", "Strojvedouci@Example.org")]
    assert all("Pokud takový účet existuje" in answer for answer in answers)
    [letter] = box.letters
    assert redeem(site.client(), code_in(letter)).status_code == 302
    assert site.client().log_in("strojvedouci", NEW_PASSWORD).status_code == 302


def test_a_stranger_can_neither_flood_a_mailbox_nor_void_a_printed_code(site, box):
    on_paper = print_code(site, site.client("referent"), "strojvedouci")
    for _ in range(5):
        ask(site, "strojvedouci")
    assert len(box.letters) == 3
    site.wait(hours=1)
    assert "Kód neplatí" in redeem(site.client(), code_in(box.letters[-1])).text
    assert redeem(site.client(), on_paper).status_code == 302


def test_the_command_prints_a_sheet_and_never_overwrites_one(site, tmp_path):
    invite = ["people", "invite", "--organisation", "osrp lipnov", "--sheet", tmp_path / "kody.pdf"]
    assert command(site, *invite) == (0, {"invited": 3, "waiting": 0})
    assert command(site, *invite)[0] == 1
    assert "Růžena" in printed((tmp_path / "kody.pdf").read_bytes())
