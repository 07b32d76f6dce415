"""The same rows in each format that an office may keep them in. `Bold` is text set in bold."""

import io
import quopri
from html import escape

import xlwt

from tests.reading.zips import zipped

_ODF = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in [(n, n) for n in ("office", "table", "text", "style")]
    + [("fo", "xsl-fo-compatible")]
)
_ODS_STYLES = (
    '<style:style style:name="b"><style:text-properties fo:font-weight="bold"/></style:style>'
    '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
)
_EXCEL = "urn:schemas-microsoft-com:office:spreadsheet"


class Bold(str):
    pass


def xls(sheets, hidden=()):
    """A number gets the format 000000."""
    book, out = xlwt.Workbook(), io.BytesIO()
    styles = {Bold: xlwt.easyxf("font: bold on"), int: xlwt.easyxf(num_format_str="000000")}
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(line, column, cell, styles.get(type(cell), xlwt.Style.default_style))
    book.save(out)
    return out.getvalue()


def ods_of(start, piece="", count=0, end=""):
    head = (
        f"<office:document-content {_ODF}><office:automatic-styles>{_ODS_STYLES}"
        "</office:automatic-styles><office:body><office:spreadsheet>"
    )
    tail = "</office:spreadsheet></office:body></office:document-content>"
    content = (head + start, piece, count, end + tail)
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content})


def ods_row(cells, rows=1):
    return f'<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>'


def ods_cell(text, columns=1):
    style = ' table:style-name="b"' if isinstance(text, Bold) else ""
    shown = f"{text:06}" if isinstance(text, int) else escape(text)
    lines = "".join(f"<text:p>{line}</text:p>" for line in shown.splitlines())
    repeats = f'table:number-columns-repeated="{columns}"'
    return f"<table:table-cell {repeats}{style}>{lines}</table:table-cell>"


def ods(sheets, hidden=()):
    """Filled to its edges with empty cells, as Calc writes it."""
    tables = ""
    for title, rows in sheets.items():
        style = ' table:style-name="h"' if title in hidden else ""
        tables += f'<table:table table:name="{title}"{style}>'
        tables += "".join(ods_row("".join(map(ods_cell, r)) + ods_cell("", 16_000)) for r in rows)
        tables += ods_row(ods_cell("", 16_384), 1_048_000) + "</table:table>"
    return ods_of(tables)


def _html_cell(cell):
    if isinstance(cell, int):
        return f"<td style='mso-number-format:\"000000\"'>{cell}"
    text = escape(cell).replace("\n", "<br>") or "&nbsp;"
    return f"<TD><b>{text}</b>" if isinstance(cell, Bold) else f"<TD><font size=2>{text}"


def html(sheets):
    """In Windows-1250, with rows, cells and fonts left open."""
    tables = (
        "<table>" + "".join("\n<tr>" + "".join(map(_html_cell, r)) for r in rows) + "</table>"
        for rows in sheets.values()
    )
    return f"<html><style>td {{}}</style><body>{''.join(tables)}".encode("cp1250")


def mht(sheets):
    return (
        b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="B"\n\n--B\n'
        b"Content-Transfer-Encoding: quoted-printable\nContent-Type: text/html\n\n"
        + quopri.encodestring(html(sheets))
        + b"\n--B--\n"
    )


def xml_of(sheets):
    styles = '<Style ss:ID="int"><NumberFormat ss:Format="000000"/></Style>'
    styles += '<Style ss:ID="Bold"><Font ss:Bold="1"/></Style>'
    start = f'<?xml version="1.0"?><Workbook xmlns="{_EXCEL}" xmlns:ss="{_EXCEL}">'
    return f"{start}<Styles>{styles}</Styles>{sheets}</Workbook>".encode()


def _xml_row(row):
    cells = (
        f'<Cell ss:Index="{at}" ss:StyleID="{type(cell).__name__}"><Data ss:Type='
        f'"{"Number" if isinstance(cell, int) else "String"}">{escape(str(cell))}</Data></Cell>'
        for at, cell in enumerate(row, 1)
        if cell
    )
    return f"<Row>{''.join(cells)}</Row>"


def xml(sheets, hidden=()):
    hide = "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
    return xml_of(
        "".join(
            f'<Worksheet ss:Name="{title}"><Table>{"".join(map(_xml_row, rows))}</Table>'
            f"{hide if title in hidden else ''}</Worksheet>"
            for title, rows in sheets.items()
        )
    )
