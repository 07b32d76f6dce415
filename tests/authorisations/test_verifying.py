import json
from dataclasses import replace
from datetime import date

import pypdfium2
import pytest
from click.testing import CliRunner
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from d3learn.authorisations.codes import PublicFacts, printed_token, read_code, write_code
from d3learn.authorisations.drawing import Drawing
from d3learn.authorisations.sheets import print_cards
from d3learn.commands import main
from d3learn.refusal import Refusal


@pytest.fixture
def run(site, tmp_path):
    """Offline it has the published keys and no database."""

    def ran(*arguments, offline=False):
        environment = {"D3LEARN_DATABASE_URL": site.settings.database}
        if offline:
            (tmp_path / "klice.json").write_bytes(site.client().get("/overeni/klice.json").data)
            arguments = (*arguments, "--keys", tmp_path / "klice.json")
            environment = {"D3LEARN_DATABASE_URL": "", "D3LEARN_DATA": str(tmp_path / "none")}
        command = ["certificate", *map(str, arguments), "--json"]
        result = CliRunner().invoke(main, command, env=environment, catch_exceptions=False)
        assert not (tmp_path / "none").exists()
        return json.loads(result.stdout) | {"exit": result.exit_code}

    return ran


def test_the_public_page_says_whether_the_keys_may_be_taken_today(site, office):
    card, striped = office.issue(valid_until="2027-01-31"), office.issue("eva.mala", keys=False)
    page = office.public_page(card).replace("\u00a0", " ")
    assert all(fact in page for fact in (" ANO<", "Jan Novák", "10. 3. 2026", "31. 1. 2027"))
    assert " NE<" in office.public_page(striped)

    office.decide(card, "pozastavit")
    page = office.public_page(card)
    assert " NE<" in page
    assert not any(secret in page for secret in ("Soukromý", "004512", "trojvedoucí", "OSŘP"))
    office.decide(card, "zrusit-pozastaveni")
    assert " ANO<" in office.public_page(card)

    with site.world() as world:
        world.person("strojvedouci").left_on = date(2026, 3, 10)
    assert "neplatí: je ukončené" in office.public_page(card)


def test_the_printed_code_can_be_typed_and_an_unknown_one_is_a_clear_no(site, office):
    typed = printed_token(office.document(office.issue()).token).lower().replace("0", "o")
    client = site.client()
    assert " ANO<" in client.get(f"/overeni?kod={typed}", follow_redirects=True).text
    unknown = client.get("/overeni/" + "A" * 20)
    assert (unknown.status_code, "v evidenci není" in unknown.text) == (404, True)


def test_offline_a_withdrawal_is_unknown_and_the_register_knows_it(office, run, tmp_path):
    card = office.issue()
    document, path = office.document(card), tmp_path / "card.pdf"
    path.write_bytes(office.pdf(card))
    assert run("verify", path)["status"] == "valid"
    office.decide(card, "odebrat")
    facts = {"holder": "Jan Novák", "line": "Lipnov – Kamenný Brod", "keys": True}
    for given in (path, document.drawing["code"]):
        offline = run("verify", given, offline=True)
        assert offline.items() >= (facts | {"status": "unknown", "exit": 0}).items()
        assert "bez evidence nevíme" in offline["note"]
    for given in (document.drawing["code"], printed_token(document.token)):
        assert run("verify", given).items() >= (facts | {"status": "withdrawn", "exit": 1}).items()


def test_cards_signed_before_and_after_a_rotation_both_verify(office, run):
    old = office.document(office.issue()).drawing["code"]
    key = run("rotate-key")["key"]
    new = office.document(office.issue("eva.mala")).drawing["code"]
    assert (f"#{key}." in old, f"#{key}." in new) == (False, True)
    assert [run("verify", code, offline=True)["exit"] for code in (old, new)] == [0, 0]
    assert {name for key in run("keys")["keys"] for name in key} == {
        "kty",
        "crv",
        "use",
        "kid",
        "x",
    }


def test_changing_any_signed_letter_of_a_code_fails_it():
    key = Ed25519PrivateKey.from_private_bytes(bytes(32))
    facts = PublicFacts("7" * 20, "Růžena Šťastná", "Lipnov", False, date(2026, 3, 10), None)
    code, keys = write_code(facts, "https://example.org", "k1", key), {"k1": key.public_key()}
    assert read_code(code, keys) == facts
    forged = write_code(
        replace(facts, keys=True), "https://example.org", "k1", Ed25519PrivateKey.generate()
    )
    signed = range(code.index("777"), len(code))
    for altered in [forged, *(code[:n] + chr(ord(code[n]) + 1) + code[n + 1 :] for n in signed)]:
        with pytest.raises(Refusal):
            read_code(altered, keys)


def test_a_pdf_whose_print_differs_from_its_code_fails(office, run, tmp_path):
    genuine = Drawing.model_validate(office.document(office.issue(keys=False)).drawing)
    other = Drawing.model_validate(office.document(office.issue("eva.mala")).drawing)
    path = tmp_path / "cards.pdf"

    def checked(old, new):
        altered = Drawing.model_validate_json(genuine.model_dump_json().replace(old, new))
        path.write_bytes(print_cards([other, altered]))
        return run("verify", path, offline=True)

    assert [card["holder"] for card in checked("", "")["cards"]] == ["Eva Malá", "Jan Novák"]
    for old, new, cause in [
        ("Jan Novák", "Jan Nováková", "Jméno"),
        ("Jan Novák", "Eva Malá", "Jméno"),
        ("2026", "2027", "Datum"),
        ("Neopravňuje", "Opravňuje", "Oprávnění"),
        ('"stripe":5.0', '"stripe":0', "pruh"),
        ("/overeni/", "/", "bez čitelného QR"),
    ]:
        assert cause in checked(old, new)["errors"][0]["message"]


@pytest.mark.parametrize("unsigned", ["Strojvedoucí SŽDC", "OSŘP Lipnov", "004512"])
def test_the_register_sees_a_change_to_what_is_not_signed_and_offline_says_it_cannot(
    office, run, tmp_path, unsigned
):
    genuine, path = json.dumps(office.document(office.issue()).drawing), tmp_path / "card.pdf"
    altered = genuine.replace(json.dumps(unsigned), '"Jiný údaj"')
    path.write_bytes(print_cards([Drawing.model_validate_json(altered)]))
    assert "se liší od dokladu" in run("verify", path)["errors"][0]["message"]
    assert "číslo průkazu bez evidence ověřit nelze" in run("verify", path, offline=True)["note"]


def test_a_scan_verifies_and_says_that_its_print_was_not_compared(office, run, tmp_path):
    page = pypdfium2.PdfDocument(office.pdf(office.issue()))[0]
    page.render(scale=200 / 72).to_pil().convert("L").rotate(2).save(tmp_path / "scan.pdf")
    assert "porovnejte" in run("verify", tmp_path / "scan.pdf", offline=True)["note"]


def test_what_is_no_card_is_refused_in_words(run, tmp_path):
    (tmp_path / "broken.pdf").write_bytes(b"%PDF-1.4 nothing")
    for given in ("", "ž" * 5000, "/overeni/#", "A" * 20, tmp_path / "broken.pdf", "missing.pdf"):
        assert run("verify", given, offline=True)["exit"] == run("verify", given)["exit"] == 1
    assert "klíči" in run("verify", "x", "--keys", tmp_path / "broken.pdf")["errors"][0]["message"]
