"""Lay a card out on two A7 sides: annex 2 on the front, the QR code on the back."""

import unicodedata
from dataclasses import dataclass

from reportlab.pdfbase.pdfmetrics import getFont, stringWidth

from d3learn.authorisations.codes import PUBLIC_PATH, PublicFacts, printed_token
from d3learn.authorisations.drawing import Drawing, Side, Words
from d3learn.czech import day
from d3learn.printing.document import BOLD
from d3learn.refusal import Refusal

WIDTH, HEIGHT, MARGIN = 74, 105, 5
PURPOSE = ("k výkonu dopravní služby", "na trati se zjednodušeným řízením", "drážní dopravy:")
LINE_CAPTION, HOLDER_CAPTION = "(trať)", "(Jméno a příjmení)"
_FIRST_RULE, _FIELD_HEIGHT = 32, 11
# A value's type size and the lines it may then take, largest first.
_FITS = [(3.9, 1), (3.4, 1), (3.0, 2), (2.6, 2), (2.1, 3)]


@dataclass(frozen=True)
class Particulars:
    """What a card shows beyond the public facts."""

    job: str
    organisation: str
    card_number: str
    issuer: str
    edition: str
    demo: bool = False


def key_right(keys: bool) -> str:
    return f"{'Opravňuje' if keys else 'Neopravňuje'} k převzetí souprav hlavních klíčů."


def dates(facts: PublicFacts) -> str:
    until = f"Platí do: {day(facts.valid_until)}" if facts.valid_until else "Platí do odvolání"
    return f"Vystaveno dne: {day(facts.issued_on)} · {until}"


def lay_out(facts: PublicFacts, particulars: Particulars, code: str) -> Drawing:
    return Drawing(
        width=WIDTH,
        height=HEIGHT,
        front=_front(facts, particulars),
        back=_back(facts, particulars, code),
        stripe_colour="#ff3b30",
        code=code,
        code_size=48,
    )


def _front(facts: PublicFacts, particulars: Particulars) -> Side:
    words = [Words(y=11, size=7, text="ZMOCNĚNÍ", bold=True)]
    words += [Words(y=16 + 3.5 * n, size=2.9, text=text) for n, text in enumerate(PURPOSE)]
    fields = {
        LINE_CAPTION: facts.line,
        HOLDER_CAPTION: facts.holder,
        "(funkce, pracovní činnost)": particulars.job,
        "(organizační složka)": particulars.organisation,
        "(číslo služebního průkazu)": particulars.card_number,
    }
    rules: list[tuple[float, float, float]] = []
    for index, (caption, value) in enumerate(fields.items()):
        y = _FIRST_RULE + index * _FIELD_HEIGHT
        words += [*_fitted(value, y - 1.2, bold=True), Words(y=y + 2.6, size=2.2, text=caption)]
        rules.append((MARGIN, WIDTH - MARGIN, y))
    words.append(Words(y=83.5, size=2.7, text=dates(facts)))
    if particulars.demo:
        words.append(Words(y=93.5, size=3.4, text="UKÁZKA, ve službě neplatí", bold=True))
    words.append(Words(y=101.6, size=2.2, text="(razítko a podpis zkoušejícího)"))
    rules.append((14, WIDTH - 14, 99))
    # Article 43: without the right to the main keys, a red stripe on the front.
    return Side(words=words, rules=rules, stripe=0 if facts.keys else 5)


def _back(facts: PublicFacts, particulars: Particulars, code: str) -> Side:
    address = code.partition(PUBLIC_PATH)[0].partition("://")[2] + PUBLIC_PATH.rstrip("/")
    words = [
        Words(y=11, size=2.8, text=key_right(facts.keys), bold=True),
        Words(y=22, size=2.6, text="Dnešní platnost ověříte načtením kódu."),
        *_fitted(f"Nebo na {address} zadejte:", 84, largest=2.6),
        Words(y=88.5, size=3.4, text=printed_token(facts.token), bold=True),
        *_fitted(f"Vydává: {particulars.issuer}", 97.5, largest=2.6),
        *_fitted(particulars.edition, 101.6, largest=2.6),
    ]
    return Side(words=words)


def _fitted(value: str, baseline: float, bold: bool = False, largest: float = 9) -> list[Words]:
    """The text as large as it fits, with its last line on the baseline."""
    text = " ".join(unicodedata.normalize("NFC", value).split())
    printable = getFont(BOLD).face.charToGlyph  # type: ignore[attr-defined]
    if missing := next((letter for letter in text if ord(letter) not in printable), None):
        raise Refusal(f"Znak „{missing}“ v údaji „{text[:80]}“ nelze vytisknout. Přepište jej.")
    for size, most in _FITS:
        if size <= largest and len(lines := _wrapped(text, size)) <= most:
            top = baseline - (len(lines) - 1) * size * 1.1
            return [
                Words(y=round(top + n * size * 1.1, 2), size=size, text=line, bold=bold)
                for n, line in enumerate(lines)
            ]
    raise Refusal(f"Údaj „{text[:80]}…“ se na Zmocnění nevejde. Zkraťte jej.")


def _wrapped(text: str, size: float) -> list[str]:
    """Broken after a space or a hyphen where there is one, else inside the word."""
    lines = [""]
    for letter in text:
        line = lines[-1] + letter
        if stringWidth(line.rstrip(), BOLD, size) <= WIDTH - 2 * MARGIN:
            lines[-1] = line
        else:
            cut = max(lines[-1].rfind(" "), lines[-1].rfind("-")) + 1 or len(lines[-1])
            lines[-1:] = [line[:cut].rstrip(), line[cut:]]
    return lines
