"""Find the cards in a PDF, and compare what each shows with the facts that its code signs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import pypdfium2
import zxingcpp
from PIL import Image, ImageChops

from d3learn.authorisations import design
from d3learn.authorisations.codes import PUBLIC_PATH, PublicFacts
from d3learn.authorisations.drawing import Drawing
from d3learn.refusal import Refusal

MAX_PAGES = 250
_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_PIXELS = 2400  # along a page's longer edge: about 200 dpi on A4
_STRIPE_SHARE = 0.002  # of the page; a stripe covers five times as much


@dataclass(frozen=True)
class ScannedCard:
    where: str
    code: str
    text: str  # empty in a scan, which is only a picture
    striped: bool


def scan_pdf(data: bytes, where: str) -> list[ScannedCard]:
    try:
        with pypdfium2.PdfDocument(data) as pdf:
            if len(pdf) > MAX_PAGES:
                raise Refusal(f"PDF má více než {MAX_PAGES} stran.", where)
            pages = enumerate(pdf, 1)
            cards = [card for n, page in pages for card in _cards_on(page, f"{where}, strana {n}")]
    except pypdfium2.PdfiumError as error:
        raise Refusal("Soubor není PDF, je poškozený, nebo chráněný heslem.", where) from error
    if not cards:
        raise Refusal("V PDF není čitelný QR kód žádného Zmocnění.", where)
    return cards


def check_print(card: ScannedCard, facts: PublicFacts) -> None:
    """Each fact is looked for between its neighbours, so that nothing can be added to it."""
    names = design.PURPOSE[-1], facts.line, design.LINE_CAPTION, facts.holder, design.HOLDER_CAPTION
    expected = {
        "Jméno nebo trať": "".join(names),
        "Datum": design.dates(facts),
        "Oprávnění ke klíčům": design.key_right(facts.keys),
    }
    for subject, words in expected.items():
        if _letters(words) not in _letters(card.text):
            raise Refusal(f"{subject} na Zmocnění nesouhlasí s podepsanými údaji.")
    if card.striped == facts.keys:
        raise Refusal("Červený pruh na Zmocnění nesouhlasí s podepsanými údaji.")


def check_as_issued(card: ScannedCard, issued: Drawing) -> None:
    """The register has every word of the card, those that its code does not sign included."""
    for side in (issued.front, issued.back):
        if _letters("".join(words.text for words in side.words)) not in _letters(card.text):
            raise Refusal("Text na Zmocnění se liší od dokladu, který byl vydán.")


def _cards_on(page: Any, where: str) -> Iterator[ScannedCard]:
    """Cards lie one under another, so each owns the band of the page around its code."""
    width, height = page.get_size()
    scale = _PIXELS / max(width, height)
    picture = page.render(scale=scale).to_pil().convert("RGB")
    codes = sorted(
        ((found.position.top_left.y + found.position.bottom_right.y) // 2, found.text)
        for found in zxingcpp.read_barcodes(picture, _QR)
        if PUBLIC_PATH in found.text
    )
    texts = page.get_textpage()
    if texts.get_text_bounded().count(design.HOLDER_CAPTION) > len(codes):
        raise Refusal("Na straně je Zmocnění bez čitelného QR kódu.", where)
    edges = [0, *((upper[0] + lower[0]) // 2 for upper, lower in pairwise(codes)), picture.height]
    for (_, code), (top, bottom) in zip(codes, pairwise(edges), strict=False):
        text = texts.get_text_bounded(0, height - bottom / scale, width, height - top / scale)
        red = _red_pixels(picture.crop((0, top, picture.width, bottom)))
        striped = red > _STRIPE_SHARE * picture.width * picture.height
        yield ScannedCard(where, code, text.strip(), striped)


def _red_pixels(picture: Image.Image) -> int:
    red, green, _ = picture.split()
    return sum(ImageChops.subtract(red, green).histogram()[100:])


def _letters(text: str) -> str:
    """A line break may fall anywhere, and a reader may take a hyphen before it for its own."""
    return "".join(letter for letter in text if letter.isalnum())
