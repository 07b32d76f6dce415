import io

import docx
import pytest
from docx.enum.text import WD_COLOR_INDEX
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import RGBColor
from PIL import Image
from reportlab import platypus
from reportlab.lib.styles import ParagraphStyle

from d3learn.printing.document import BOLD, REGULAR, document, text
from d3learn.refusal import Refusal
from tests.questions.formats.office_files import (
    TEST,
    png,
    read,
    said,
    saved,
    summary,
    typed,
    word_with_lists,
)

LAYOUTS = {
    "key under": typed(under="Správná odpověď: {x}"),
    "key with no colon": typed("{n}) ", "{X}. ", "Správně je {X}"),
    "key with its words": typed("Otázka č. {n}: ", "({x}) ", "Řešení: {x}) {text}"),
    "key in words only": typed("Otázka {n}\n", under="Odpověď – {text}"),
    "key by the article": typed(under="čl. 263 ({X})"),
    "key and article": typed(under="Správně: {X} (čl. 263)"),
    "Aiken with numbers": typed(label="{X}. ", under="ANSWER: {X}"),
    "no numbers": typed("", under="Správně: {x}"),
    "bare numbers": typed("{n} ", end="Vyhodnocení: 1b, 2a, 3c"),
    "key in brackets": typed(under="[správně: {x}]"),
    "tabs": typed("{n}.\t", "{x})\t", "Klíč:\t{x}"),
    "one line": typed(under="Správně: {x}", between="   "),
    "numbered options": typed(label="{i}) ", under="Správně: {i}"),
    "bullets": typed(label="• ", under="Správně: {text}"),
    "asterisk": typed(right="*{}"),
    "word beside": typed(right="{} (správně)"),
    "keys on a line": typed(end="Správné odpovědi: 1-B; 2-A; 3-C"),
    "keys with no title": typed(end="1b 2a 3c"),
    "keys in a list": typed(end="KLÍČ K TESTU\n1. b\n2. a\n3. c"),
    "keys with words": typed(end="Řešení:\n1) b) dispečer\n2) a) ve skříňce\n3) c) trati D3"),
    "keys across": typed(end="Klíč\nOtázka\t1\t2\t3\nOdpověď\tb\ta\tc"),
    "keys in two columns": typed(end="Klíč\n1 b   3 c\n2 a"),
    "keys first": "Klíč: 1b, 2a, 3c\n" + typed(),
    "dots to fill in": typed(under="Odpověď: ........", end="Klíč: 1b, 2a, 3c"),
}


def as_word(content):
    made = docx.Document()
    for line in content.split("\n"):
        made.add_paragraph(line)
    return saved(made)


def as_pdf(content):
    return document("Test", [text(line.replace("\t", " ")) for line in content.split("\n") if line])


@pytest.mark.parametrize("write", [str, as_word, as_pdf])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_way_of_typing_a_test_gives_the_same_questions(layout, write):
    imported = read(write(f"Test z předpisu, varianta A\n\n{LAYOUTS[layout]}"))
    assert summary(imported) == TEST
    assert (imported.skipped, imported.inferred) == ([], {})
    assert "Test z předpisu, varianta A" in said(imported)


def test_variants_that_number_alike_get_their_own_keys_or_are_refused():
    both = f"Varianta A\n{typed()}Varianta B\n{typed()}Klíč – varianta A: 1b, 2a, 3c\n"
    keys = [key for *_, key in summary(read(both + "Klíč – varianta B: 1a, 2b, 3b"))]
    assert keys == [1, 0, 2, 0, 1, 1]
    with pytest.raises(Refusal, match="který klíč patří"):
        read(both)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (typed(end="Klíč: 1b, 3c"), "f:6: Chybí správná"),
        (typed(end="Klíč: 1b, 2d, 3c"), "f:6: .*„d“"),
        (typed(under="Správně: {x}", end="Klíč: 1c"), "f:1: .*více klíčů"),
        (typed(under="Správně: {x}").replace("c) v kol", "b) v kol"), "f:6: .*po sobě"),
        (typed(under="Správně: {x}) doma"), "f:6: .*více možností"),
        (typed(end="Klíč\n1\tb\tc\n2\ta\ta\n3\tc\tb"), "více sloupců"),
    ],
)
def test_a_missing_or_doubtful_key_is_never_guessed(content, message):
    with pytest.raises(Refusal, match=message):
        read(content)


def test_a_stem_may_end_in_a_word_that_elsewhere_leads_a_key():
    imported = read("1. Kde leží\nklíč:\na) tu\nb) tam (A)")
    assert summary(imported) == [("Kde leží\nklíč:", ["tu", "tam"], 0)]


def test_other_kinds_are_read_or_skipped_and_headings_join_no_option():
    imported = read(
        "1. Obecná část\n"
        "1. Co uděláte?\n1. zastavím\n2. ohlásím se\nKterý krok je první?\n"
        "a) krok 1\nb) krok 2, a to\nihned\nSprávně: a\nVysvětlení: Tak.\n\nPosun\n"
        "2. Kdo dává svolení?\nOdpověď: dispečer; dirigující dispečer\n"
        "3. Smíte odjet?\nSprávně: ne\n"
        "4. Nakreslete dopravnu.\n"
        "5. Seřaďte kroky.\na) jedu\nb) žádám\nSprávně: b, a\n"
        "6. Přiřaďte k sobě.\n1) klíč\n2) vlak\na) kolej\nb) skříňka\nŘešení: 1b, 2a\n"
        "7. Kolik je kolejí?\nOdpověď: 2\n"
        "8. Které platí? (nemíchat)\na) první\nb) druhá\nc) třetí\nSprávně: a, c\n"
    )
    listed, short, truth, order, number, several = imported.questions
    assert listed.text == "Co uděláte?\n1. zastavím\n2. ohlásím se\nKterý krok je první?"
    assert (listed.choices[1], listed.explanation) == ("krok 2, a to ihned", "Tak.")
    assert (short.kind, short.answer) == ("short", "dispečer; dirigující dispečer")
    assert [option.correct for option in truth.options] == [False, True]
    assert (order.items, number.kind) == (("žádám", "jedu"), "number")
    assert (several.kind, several.text, several.shuffle) == ("multiple", "Které platí?", False)
    assert [skipped.where for skipped in imported.skipped] == ["f:1", "f:17", "f:22"]
    assert "Posun" in said(imported)


MARKS = {
    "tučné písmo": lambda run: setattr(run, "bold", True),
    "podtržení": lambda run: setattr(run, "underline", True),
    "zvýraznění": lambda run: setattr(run.font, "highlight_color", WD_COLOR_INDEX.YELLOW),
    "barva písma": lambda run: setattr(run.font.color, "rgb", RGBColor(200, 0, 0)),
    "kurziva": lambda run: setattr(run, "style", "Emphasis"),
}


@pytest.mark.parametrize("means", MARKS)
@pytest.mark.parametrize("on_one_line", [False, True])
def test_a_key_told_by_type_in_word_is_reported_as_inferred(means, on_one_line):
    made = docx.Document()
    for number, (stem, options, key) in enumerate(TEST, 1):
        made.add_paragraph().add_run(f"{number}. {stem}").bold = True
        line = made.add_paragraph()
        for index, option in enumerate(options):
            line = line if on_one_line else made.add_paragraph()
            line.add_run(f"\t{'abc'[index]}) ").bold = True
            run = line.add_run(option)
            if index == key:
                MARKS[means](run)
    imported = read(saved(made))
    assert summary(imported) == TEST
    assert list(imported.inferred.values()) == [means] * 3


def test_a_stressed_word_is_no_key():
    made = docx.Document()
    made.add_paragraph("1. Smíte?\na) smím vždy")
    made.add_paragraph("b) to opravdu ").add_run("nesmím").bold = True
    with pytest.raises(Refusal, match="Chybí správná"):
        read(saved(made))


@pytest.mark.parametrize(
    "rows", [["123", "bac"], [("Otázka", "Odpověď"), "1b", "2a", "3c"], ["1b3c", "2a"]]
)
def test_words_own_numbering_is_counted_and_meets_a_table_of_keys(rows):
    made = word_with_lists()
    table = made.add_table(0, len(rows[0]))
    for row in rows:
        for cell, content in zip(table.add_row().cells, row, strict=False):
            cell.text = content
    assert summary(read(saved(made))) == TEST


def test_word_hands_over_pictures_and_names_what_it_does_not_read():
    made = word_with_lists()
    made.paragraphs[0].insert_paragraph_before().add_run().add_picture(io.BytesIO(png("blue")))
    made.paragraphs[6].insert_paragraph_before().add_run().add_picture(io.BytesIO(png()))
    link = made.part.relate_to("https://example.org/a.mp3", "x/hyperlink", is_external=True)
    made.paragraphs[1]._p.append(parse_xml(f'<w:hyperlink {nsdecls("w", "r")} r:id="{link}"/>'))
    made.sections[0].header.paragraphs[0].text = "Dopravce Lipnov"
    made.add_paragraph("Klíč: 1b, 2a, 3c, 4a")
    imported = read(saved(made))
    assert summary(imported) == TEST
    assert {place: [p.data for p in each] for place, each in imported.pictures.items()} == {
        imported.places[1]: [png()]
    }
    for named in ("image1.png", "a.mp3", "Dopravce Lipnov", "Otázka 4"):
        assert named in said(imported)


@pytest.mark.parametrize(
    ("mark", "means"),
    [(f'<font name="{BOLD}">{{}}</font>', "tučné písmo"), ("<u>{}</u>", "podtržení")],
)
def test_a_pdf_of_several_pages_keeps_wrapped_lines_type_and_pictures(mark, means):
    long = " ".join(["Vlak 17501 stojí v Dolní Lhotě na 2. koleji"] * 4)
    wanted = [(f"{long} {n}?", [f"{long} {x}" for x in "XYZ"], n % 3) for n in range(1, 15)]
    as_pdf("registers the fonts")
    style, story = ParagraphStyle("", fontName=REGULAR), []
    for number, (stem, options, key) in enumerate(wanted, 1):
        story.append(platypus.Paragraph(f"{number}. {stem}", style))
        story += [platypus.Image(io.BytesIO(png()))] * (number == 2)
        for index, option in enumerate(options):
            line = (mark if index == key else "{}").format(f"{'abc'[index]}) {option}")
            story.append(platypus.Paragraph(line, style))

    def margins(canvas, _):
        canvas.drawString(70, 810, "Dopravce Lipnov")
        canvas.drawString(280, 30, f"Strana {canvas.getPageNumber()}")

    out = io.BytesIO()
    platypus.SimpleDocTemplate(out).build(story, onFirstPage=margins, onLaterPages=margins)
    imported = read(out.getvalue())
    assert summary(imported) == wanted
    assert set(imported.inferred.values()) == {means}
    assert list(imported.pictures) == [imported.places[1]]
    picture = Image.open(io.BytesIO(imported.pictures[imported.places[1]][0].data))
    assert picture.getpixel((5, 5)) == (255, 0, 0)
    assert "Dopravce Lipnov" in said(imported)
