"""A PDF page as lines with their type. It runs only inside the program `pdf_pages.py`."""

import base64
import ctypes
import io
import re
from itertools import groupby
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

MAX_PIXELS = 16_000_000
MAX_PICTURE_BYTES = 20_000_000

_SMALLEST_PICTURE = 12  # points; smaller ones are bullets and rules
_SLACK = 15  # points by which the right margin may be wider than the left
_MARKING = {raw.FPDF_ANNOT_HIGHLIGHT: "HIGHLIGHT", raw.FPDF_ANNOT_UNDERLINE: "UNDERLINE"}


class _Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


class _Sign(NamedTuple):
    text: str
    box: _Box
    emphasis: list[str]


class Layout:
    def __init__(self) -> None:
        self._picture_bytes = 0

    def page(self, page: Any, characters: Any) -> dict[str, Any]:
        marks, links, annotated = _annotations(page)
        drawn, lost = [], 0
        for each in page.get_objects(filter=[raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE]):
            box = _Box(*each.get_bounds())
            if each.type == raw.FPDF_PAGEOBJ_PATH:
                marks += _mark(each, box)
            elif min(box.right - box.left, box.top - box.bottom) < _SMALLEST_PICTURE:
                continue
            elif picture := self._picture(each):
                drawn.append((box, picture))
            else:
                lost += 1
        width, height = page.get_size()
        lines = _lines(characters, marks, width, height)
        for box, picture in sorted(drawn, key=lambda each: -each[0].top):
            middle = (box.top + box.bottom) / 2 / height
            above = [
                (line["height"], n) for n, line in enumerate(lines, 1) if line["height"] >= middle
            ]
            _, at = min(above, default=(0, 0))
            lines.insert(at, {"runs": [], "height": middle, "wrapped": False, "picture": picture})
        return {"lines": lines, "links": links, "annotated": annotated, "lost": lost}

    def _picture(self, image: Any) -> str:
        width, height = image.get_px_size()
        if width * height > MAX_PIXELS or self._picture_bytes > MAX_PICTURE_BYTES:
            return ""
        out = io.BytesIO()
        try:
            image.get_bitmap().to_pil().convert("RGB").save(out, "PNG", compress_level=3)
        except pypdfium2.PdfiumError:
            return ""
        self._picture_bytes += out.tell()
        return base64.b64encode(out.getvalue()).decode()


def _lines(
    characters: Any, marks: list[tuple[str, _Box]], width: float, height: float
) -> list[dict[str, Any]]:
    rows = _rows(characters)
    left = min((row[0].box.left for row in rows), default=0)
    margin = max([width - left - _SLACK, *(row[-1].box.right for row in rows)])
    lines = []
    for index, row in enumerate(rows):
        _apply(marks, row)
        needed = _first_word(row)[-1].box.right - row[0].box.left + _SLACK
        before = rows[index - 1][-1].box
        size = before.top - before.bottom
        is_near = 0 < before.bottom - row[0].box.bottom < 2 * size
        runs = groupby(row, key=lambda sign: sign.emphasis)
        lines.append(
            {
                "runs": [("".join(sign.text for sign in signs), names) for names, signs in runs],
                "height": (row[0].box.top + row[0].box.bottom) / 2 / height,
                "wrapped": is_near and before.right + needed > margin,
                "picture": "",
            }
        )
    return lines


def _first_word(row: list[_Sign]) -> list[_Sign]:
    """With the next one, if it is a preposition that may not end a line."""
    return row[: next((n for n, sign in enumerate(row) if n > 1 and sign.text == " "), len(row))]


def _rows(characters: Any) -> list[list[_Sign]]:
    rows: list[list[_Sign]] = []
    spaced = False
    for index in range(characters.count_chars()):
        text = chr(raw.FPDFText_GetUnicode(characters, index))
        if text.isspace():
            spaced = True
            continue
        box = _Box(*characters.get_charbox(index, loose=True))
        sign = _Sign("-" if text in "\x02\ufffe" else text, box, _type(characters, index))
        last = rows[-1][-1].box if rows else None
        if last and last.bottom < (box.bottom + box.top) / 2 < last.top:
            is_far = box.left - last.right > 2 * (box.top - box.bottom)
            if spaced or is_far:
                rows[-1].append(_Sign("\t" if is_far else " ", box, list(sign.emphasis)))
            rows[-1].append(sign)
        else:
            rows.append([sign])
        spaced = False
    return rows


def _type(characters: Any, index: int) -> list[str]:
    font = ctypes.create_string_buffer(200)
    raw.FPDFText_GetFontInfo(characters, index, font, len(font), None)
    colour = [ctypes.c_uint() for _ in range(4)]
    raw.FPDFText_GetFillColor(characters, index, *colour)
    signs = {
        "BOLD": re.search(b"(?i)bold|black|heavy", font.value),
        "ITALIC": re.search(b"(?i)italic|oblique", font.value),
        "COLOUR": _is_coloured(colour),
    }
    return [name for name, is_on in signs.items() if is_on]


def _is_coloured(colour: list[ctypes.c_uint]) -> bool:
    shades = [each.value for each in colour[:3]]
    return max(shades) - min(shades) > 40


def _mark(path: Any, box: _Box) -> list[tuple[str, _Box]]:
    if box.top - box.bottom < 3:
        return [("UNDERLINE", box)]
    colour = [ctypes.c_uint() for _ in range(4)]
    raw.FPDFPageObj_GetFillColor(path, *colour)
    return [("HIGHLIGHT", box)] if box.top - box.bottom < 60 and _is_coloured(colour) else []


def _apply(marks: list[tuple[str, _Box]], row: list[_Sign]) -> None:
    _, bottom, _, top = row[0].box
    middle, size = (bottom + top) / 2, top - bottom
    for name, box in marks:
        # A rule that outruns the text is a table's border.
        is_under = bottom - size / 4 < box.top < middle and box.right < row[-1].box.right + size
        if box.bottom < middle < box.top or (name == "UNDERLINE" and is_under):
            for sign in row:
                is_covered = box.left <= (sign.box.left + sign.box.right) / 2 <= box.right
                if is_covered and name not in sign.emphasis:
                    sign.emphasis.append(name)


def _annotations(page: Any) -> tuple[list[tuple[str, _Box]], list[str], bool]:
    """The marks over text, the links' addresses, and whether there is anything else."""
    marks, links, others = [], [], False
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation, rect = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF()
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        if kind in _MARKING and raw.FPDFAnnot_GetRect(annotation, rect):
            marks.append((_MARKING[kind], _Box(rect.left, rect.bottom, rect.right, rect.top)))
        elif kind == raw.FPDF_ANNOT_LINK:
            action = raw.FPDFLink_GetAction(raw.FPDFAnnot_GetLink(annotation))
            address = ctypes.create_string_buffer(2000)
            if raw.FPDFAction_GetURIPath(page.pdf, action, address, len(address)):
                links.append(address.value.decode(errors="replace"))
        else:
            others = True
        raw.FPDFPage_CloseAnnot(annotation)
    return marks, links, others
