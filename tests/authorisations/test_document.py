import io
from datetime import date

import pypdfium2
import pytest
import zxingcpp
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from reportlab.lib.units import mm

from d3learn.authorisations import design
from d3learn.authorisations.codes import PublicFacts
from d3learn.authorisations.sheets import print_cards
from d3learn.refusal import Refusal
from tests.kit.browser import PHONE

PARTICULARS = design.Particulars("strojvedoucí", "OSŘP Lipnov", "004512", "OSŘP Lipnov", "D3")
LEFT, TOP = 105 - design.WIDTH, 34  # of the first card on its sheet, in millimetres


def sheet(holder="Jan Novák", keys=True):
    facts = PublicFacts("A" * 20, holder, "Lipnov – Kamenný Brod", keys, date(2026, 3, 10), None)
    drawing = design.lay_out(facts, PARTICULARS, "https://d3.example.org/overeni/A")
    return pypdfium2.PdfDocument(print_cards([drawing]))[0]


def front_text(page):
    """Only what lies within the front's margins."""
    top = page.get_height() - TOP * mm
    box = (LEFT + 4) * mm, top - design.HEIGHT * mm, (LEFT + design.WIDTH - 4) * mm, top
    return "".join(page.get_textpage().get_text_bounded(*box).replace("\x02", "-").split())


def test_the_card_has_every_field_of_annex_2_and_embeds_its_fonts(office):
    data = office.pdf(office.issue())
    page = pypdfium2.PdfDocument(data)[0]
    expected = (
        "ZMOCNĚNÍ k výkonu dopravní služby na trati se zjednodušeným řízením drážní dopravy: "
        "Lipnov – Kamenný Brod (trať) Jan Novák (Jméno a příjmení) "
        "Strojvedoucí SŽDC (funkce, pracovní činnost) OSŘP Lipnov (organizační složka) "
        "004512 (číslo služebního průkazu) Vystaveno dne: 10. 3. 2026 · Platí do odvolání "
        "UKÁZKA, ve službě neplatí (razítko a podpis zkoušejícího)"
    )
    assert front_text(page).lower() == "".join(expected.split()).lower()
    assert "změny č. 2" in page.get_textpage().get_text_bounded()
    assert data.count(b"/FontFile2") == data.count(b"/BaseFont") == 2


@pytest.mark.parametrize("keys", [True, False])
def test_without_the_key_right_a_red_stripe_runs_from_bottom_left_to_top_right(keys):
    picture = sheet(keys=keys).render(scale=4 / mm).to_pil().convert("RGB")

    def is_red(x, y):
        red, green, _ = picture.getpixel((4 * (LEFT + x), 4 * (TOP + y)))
        return red > 200 and green < 100

    assert [is_red(1, 104), is_red(73, 1)] == [not keys, not keys]
    assert [is_red(1, 1), is_red(73, 104)] == [False, False]


@pytest.mark.parametrize(
    "holder",
    [
        "Růžena Šťastná-Ďuríčková",
        "Anna Marie Kristýna Šťastná-Ďuríčková z Vraních Hor u Lipnova",
        "W" * 60,
        "Олександр Nguyễn <b>",
    ],
)
def test_every_letter_of_a_name_prints_inside_the_card(holder):
    assert "".join(holder.split()) in front_text(sheet(holder))


@settings(max_examples=20)
@given(st.text("aiWMŠťů -", min_size=1, max_size=60))
def test_no_name_of_sixty_letters_loses_one(holder):
    assert f"(trať){''.join(holder.split())}(Jméno" in front_text(sheet(holder))


@pytest.mark.parametrize(
    ("holder", "cause"), [("王 Novák", "nelze vytisknout"), ("W" * 200, "nevejde")]
)
def test_a_name_that_cannot_be_printed_whole_is_refused(holder, cause):
    with pytest.raises(Refusal, match=cause):
        sheet(holder)


def test_the_document_outlasts_renaming_and_a_new_design(site, office, monkeypatch):
    card = office.issue()
    printed = office.pdf(card)
    with site.world() as world:
        world.person("strojvedouci").last_name = "Nový"
        world.line("lipnov").name = "Lipnov – Brod"
    monkeypatch.setattr(design, "PURPOSE", ("nový vzhled",))
    assert office.pdf(card) == printed
    assert "Jan Novák" in office.public_page(card)

    office.decide(card, "nahradit")
    reissued = pypdfium2.PdfDocument(office.pdf(office.cards()[1]))[0]
    assert "novývzhledLipnov–Brod(trať)JanNový" in front_text(reissued)


def test_the_code_scans_at_print_size_and_from_the_holders_phone(site, office):
    card = office.issue(keys=False)
    printed = pypdfium2.PdfDocument(office.pdf(card))[0].render(scale=150 / 72).to_pil()
    phone = site.page("strojvedouci", PHONE, color_scheme="dark", device_scale_factor=2)
    phone.goto(f"/zmocneni/{card.id}")
    shown = Image.open(io.BytesIO(phone.screenshot(full_page=True)))
    [code] = {zxingcpp.read_barcode(picture).text for picture in (printed, shown)}

    stranger = site.page(width=PHONE)
    stranger.goto(code)
    assert stranger.locator(".verdict-word").all_inner_texts() == ["✓ ANO", "✕ NE"]
    assert stranger.get_by_text("Jan Novák").first.is_visible()


def test_a_batch_prints_only_our_valid_cards(site, office):
    withdrawn, valid = office.issue(), office.issue("eva.mala")
    office.decide(withdrawn, "odebrat")
    assert office.client.get("/evidence/tisk").data == office.pdf(valid)
    assert site.client("dopravce").get(f"/evidence/tisk?karta={valid.id}").status_code == 422
