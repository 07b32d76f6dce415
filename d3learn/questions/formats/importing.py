"""One door for every format: the content decides, and the file's name only breaks a tie."""

import re

from d3learn.questions.formats.aiken import KEY_LINE, read_aiken
from d3learn.questions.formats.gift_reader import read_gift
from d3learn.questions.formats.intake import Imported
from d3learn.questions.formats.moodle_xml_reader import read_moodle_xml
from d3learn.questions.formats.office_file import read_office_file
from d3learn.questions.formats.pictures import with_clean_pictures
from d3learn.questions.formats.sheet import COLUMNS
from d3learn.reading.document import Document
from d3learn.reading.grid import check_size
from d3learn.reading.office import is_office
from d3learn.reading.paragraphs import check_lines, paragraphs_of
from d3learn.reading.pdf_file import is_pdf
from d3learn.reading.pdf_lines import read_pdf_lines
from d3learn.reading.sheets.opening import kind_of
from d3learn.reading.tables import read_document
from d3learn.reading.text import decode
from d3learn.refusal import Refusal

_XML_START = re.compile(r"\s*<(\?xml|quiz|!DOCTYPE|!--)")
_GIFT_SIGN = re.compile(r"\{\s*([=~#}]|(T|F|TRUE|FALSE)\s*[#}])|^\$CATEGORY:|^::", re.MULTILINE)
_NUMBERED_LINE = re.compile(
    r"^[^\S\n]*+(?:(?i:otázka) (?:č\. ?)?\d|\d{1,4}[.)][^\S\n]*+[A-ZÁČĎÉÍŇÓŘŠŤÚŽ„])", re.MULTILINE
)
_OPTION_LINE = re.compile(r"^[^\S\n]*+\*?\(?[Bb][.)]\s", re.MULTILINE)
_CELL_OF_LINES = re.compile(r'(?:^|[;\t]|(?<=\S),)"[^"\n]*+\n[^"]*+"(?:[;\t,]|$)', re.MULTILINE)


def import_questions(data: bytes, filename: str) -> Imported:
    """All of the file, or a Refusal that names every bad question."""
    check_size(data, filename)
    return with_clean_pictures(_read(data, filename), filename)


def _read(data: bytes, filename: str) -> Imported:
    if not is_office(data) and not kind_of(data):
        if is_pdf(data):
            return read_office_file(read_pdf_lines(data, filename), filename)
        text = decode(data, filename)
        suffix = filename.lower().rpartition(".")[2]
        if not text.strip():
            raise Refusal("Soubor je prázdný.", filename)
        if _XML_START.match(text):
            return read_moodle_xml(text, filename)
        check_lines(text.count("\n"), filename)
        if suffix not in ("csv", "tsv") and not _starts_with_header(text):
            has_keys = _has_key_lines(text)
            if suffix == "gift" or (not has_keys and _GIFT_SIGN.search(text)):
                return read_gift(text, filename)
            if suffix == "aiken" or _is_aiken(text):
                return read_aiken(text, filename)
            is_typed = has_keys or _OPTION_LINE.search(text) or _NUMBERED_LINE.search(text)
            if is_typed and not _CELL_OF_LINES.search(text):
                return read_office_file(Document([*paragraphs_of(text, filename)]), filename)
    return read_office_file(read_document(data, filename, COLUMNS), filename)


def _starts_with_header(text: str) -> bool:
    return bool(re.search(r'(?i)[;\t]"?ot[áa]zka"?[;\t]|^ot[áa]zka[;\t]', text[:200]))


def _has_key_lines(text: str) -> bool:
    """A GIFT question may have a line "Odpověď: {…}", but its key is no bare letter."""
    return any(len(key[1].strip()) < 10 and "{" not in key[1] for key in KEY_LINE.finditer(text))


def _is_aiken(text: str) -> bool:
    """Aiken's questions have no numbers, so whatever precedes the options is their text."""
    keys = len(re.findall(r"(?im)^[^\S\n]*+ANSWER[^\S\n]*+:", text))
    return keys > len(_NUMBERED_LINE.findall(text))
