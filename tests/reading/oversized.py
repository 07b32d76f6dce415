"""Files built to exhaust a reader. As a program, reads the named ones under a memory cap."""

import io
import json
import sys
import zlib
from zipfile import ZipFile

from reportlab.pdfgen.canvas import Canvas

from d3learn.questions.formats import import_questions
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.rulebook.official_text import read_rulebook
from d3learn.writing.tables import write_xlsx
from tests.reading.sheet_files import ods_cell, ods_of, ods_row, xls, xml_of
from tests.reading.zips import zipped

MEMORY_CAP = 500_000_000
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


def workbook(piece, count=0, strings="<si><t>Otázka</t></si>", string_count=0):
    with ZipFile(io.BytesIO(write_xlsx(["Otázka"], []))) as plain:
        parts = {name: plain.read(name).decode() for name in plain.namelist()}
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    listed = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace("</Types>", listed)
    sheet = f"<worksheet {MAIN}><sheetData>{piece}", piece, count, "</sheetData></worksheet>"
    shared = f"<sst {MAIN}>{strings}", strings, string_count, "</sst>"
    return zipped(parts | {"xl/worksheets/sheet1.xml": sheet, "xl/sharedStrings.xml": shared})


def document(start, piece, count, end):
    return zipped({"word/document.xml": (f"<d>{start}", piece, count, f"{end}</d>")})


def pdf_bomb():
    packer = zlib.compressobj()
    first, again = (
        packer.compress(b" " * 1_000_000) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2)
    )
    stream = zlib.compress(first + again * 900)
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>>endobj\n"
        b"4 0 obj<</Length %d/Filter[/FlateDecode/FlateDecode]>>stream\n%s\nendstream endobj\n"
        b"trailer<</Root 1 0 R>>\n%%%%EOF" % (len(stream), stream)
    )


def pdf_of(pages, lines):
    out = io.BytesIO()
    canvas = Canvas(out, pagesize=(600, 12 * lines))
    for _ in range(pages):
        for line in range(lines):
            canvas.drawString(0, 12 * line, f"{line:010} " * 9)
        canvas.showPage()
    canvas.save()
    return out.getvalue()


def repeated_picture():
    lines = ["1. A?</t><drawing><blip embed='r'/></drawing><t>", "a) x", "b) y", "ANSWER: A"]
    question = "".join(f"<p><t>{line}</t></p>" for line in lines)
    relation = "<r><r Id='r' Target='big.png'/></r>"
    return zipped(
        {
            "word/document.xml": ("<d>", question, 5_000, "</d>"),
            "word/_rels/document.xml.rels": relation,
            "word/big.png": ("", "x" * 100, 90_000, ""),
        }
    )


def ods_table(start, piece="", count=0, end=""):
    return ods_of(f"<table:table>{start}", piece, count, f"{end}</table:table>")


def looping_xls():
    """The chain of its directory's sectors leads back to itself."""
    data = bytearray(xls({"A": [["a"]]}))
    directory, table = (int.from_bytes(data[at : at + 4], "little") for at in (48, 76))
    at = 512 * (table + 1) + 4 * directory
    data[at : at + 4] = data[48:52]
    return bytes(data)


ENTITIES = '<!DOCTYPE quiz [<!ENTITY e0 "ha">{}]><quiz>&e12;</quiz>'.format(
    "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
)
ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))
SHARED_ROW = "<row>" + '<c t="s"><v>0</v></c>' * 20 + "</row>"
RICH_STRING = "<si>" + "<r><rPr><b/></rPr><t>a</t></r>" * 100 + "</si>"
LONG_STRING = f"<si><t> {'ž' * 30_000}</t></si>"

# For each reader: a file, and what its refusal says.
QUESTIONS = {
    "upload": (lambda: b"a" * 10_000_001, "10 MB"),
    "zip bomb": (lambda: document("", " " * 100, 700_000, ""), "po rozbalení"),
    "entities": (ENTITIES.encode, "entity"),
    "entities in Word": (lambda: zipped({"word/document.xml": ENTITIES}), "entity"),
    "entities in Excel": (lambda: zipped({"xl/workbook.xml": ENTITIES}), "entity"),
    "default attributes": (
        lambda: b"<!DOCTYPE quiz [<!ATTLIST a b CDATA 'x'>]><quiz/>",
        "atributy",
    ),
    "long namespace": (lambda: b"<quiz xmlns='" + b"x" * 50_000 + b"'/>", "prostoru"),
    "deep XML": (lambda: b"<quiz>" * 1_000_000, "Vnoření"),
    "deep Word": (lambda: document("", "<tbl>", 1_000_000, ""), "Vnoření"),
    "deep Excel": (lambda: workbook("<row>", 1_000_000), "složitý"),
    "deep JSON": (lambda: f"Otázka;A;Podklad\nq;a;{'[' * 30_000}".encode(), "poškozená"),
    "endless tag": (lambda: document("<p", " " * 100, 500_000, "/>"), "příliš dlouh"),
    "endless tag in Excel": (lambda: workbook(" " * 100, 500_000), "složitý"),
    "far cell": (lambda: workbook('<row r="999999999"><c><v>1</v></c></row>'), "buněk"),
    "sparse sheet": (lambda: workbook('<row><c r="XFD1"><v>1</v></c></row>', 90_000), "buněk"),
    "repeated string": (lambda: workbook(SHARED_ROW, 5_000, LONG_STRING), "znaků"),
    "many strings": (lambda: workbook("", 0, "<si><t>a</t></si>", 3_000_000), "složitý"),
    "spans": (
        lambda: document(
            "<tbl><tr>", '<tc><tcPr><gridSpan val="63"/></tcPr></tc>', 160_000, "</tr></tbl>"
        ),
        "buněk",
    ),
    "wide row": (lambda: b"ab;" * 3_300_000, "buněk"),
    "rows": (lambda: b"a;b\n" * 70_000, "řádků"),
    "lines": (lambda: b"::\n" * 3_000_000, "řádků"),
    "questions": (lambda: b"Q{T}\n\n" * 10_001, "otázek"),
    "numbered paragraphs": (lambda: b"1. A?\na) x\nb) y\n" * 90_000, "otázek"),
    "endless question": (lambda: b"1. A?\n" + b"x\n" * 290_000, "500 řádků"),
    "endless list of keys": (lambda: b"1. A?\na) x\nb) y\n" + b"1b " * 3_000_000, "klíč"),
    "no question in many lines": (lambda: b"ANSWER\nb) x\n" * 140_000, "žádné otázky"),
    "line breaks in Word": (lambda: document("<p>", "<br/>", 400_000, "</p>"), "řádků"),
    "Word's paragraphs": (lambda: document("", "<p><t>Ab</t></p>", 240_000, ""), "žádné otázky"),
    "Word's text": (lambda: document("<p>", f"<t>{'a' * 1000}</t>", 25_000, "</p>"), "znaků"),
    "repeated picture": (repeated_picture, "Obrázky"),
    "mixed type in Excel": (lambda: workbook(SHARED_ROW, 5_000, RICH_STRING), "žádné otázky"),
    "PDF bomb as a test": (pdf_bomb, "složité"),
    "PDF pages": (lambda: pdf_of(501, 1), "500 stran"),
    "PDF text": (lambda: pdf_of(1, 6_000), "mnoho textu"),
    "piled accents": (lambda: ("a" + "\u0301\u0316" * 2_000_000).encode(), "žádné otázky"),
}
SHEETS = {
    "ods bomb": (lambda: ods_of("", " " * 100, 700_000), "po rozbalení"),
    "ods rows": (lambda: ods_table(ods_row(ods_cell("a"), 10**9)), "buněk"),
    "ods rows within the cells": (lambda: ods_table(ods_row(ods_cell("a"), 10**6)), "řádků"),
    "ods columns": (lambda: ods_table(ods_row(ods_cell("a", 10**9))), "buněk"),
    "ods far cell": (lambda: ods_table(ods_row(ods_cell("", 10**9) + ods_cell("a"))), "buněk"),
    "ods repeated text": (lambda: ods_table(ods_row(ods_cell("a" * 30_000, 10**6))), "znaků"),
    "deep ods": (lambda: ods_table("", "<table:table-row-group>", 100_000), "Vnoření"),
    "deep HTML": (lambda: b"<table><tr><td>" * 600_000, "Vnoření"),
    "HTML spans": (lambda: b"<table><tr><td colspan=999999999 rowspan=999999999>a", "buněk"),
    "HTML tables": (lambda: b"<table><tr><td>a</table>" * 400_000, "tabulek"),
    "HTML cell": (lambda: b"<table><tr><td>" + b"a" * 9_000_000, "Buňka je delší"),
    "XML far cell": (
        lambda: xml_of(
            '<Worksheet><Table><Row><Cell ss:Index="999999999"/></Row></Table></Worksheet>'
        ),
        "buněk",
    ),
    "xls text": (lambda: xls({"A": [["ž" * 30_000] * 10] * 100}), "znaků"),
    "xls loop": (looping_xls, "poškozený|složitý"),
}
YAML = {
    "aliases": (ALIASES.encode, "hodnot"),
    "deep YAML": (lambda: b"[" * 1_000_000, "Vnoření|nesting"),
}
RULEBOOK = {
    "PDF bomb": (pdf_bomb, "složité"),
    "long text": (lambda: b"1. A" + b" a" * 2_000_000, "3 miliony"),
}
CASES = {
    name: (read, *case)
    for read, cases in [
        (import_questions, QUESTIONS | SHEETS),
        (read_yaml, YAML),
        (read_rulebook, RULEBOOK),
    ]
    for name, case in cases.items()
}

if __name__ == "__main__":
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    said = {}
    for name, (read, make, _) in CASES.items():
        try:
            read(make(), "f")
        except Refusal as refusal:
            # A reader that ran out of memory and blamed the file has not kept its limit.
            said[name] = (
                repr(refusal.__cause__) if type(refusal.__cause__) is MemoryError else str(refusal)
            )
    json.dump(said, sys.stdout)
