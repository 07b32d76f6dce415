"""One door for every format: the content decides, and the file's name only breaks a tie."""

import re

from d3learn.questions.formats.aiken import KEY_LINE, read_aiken
from d3learn.questions.formats.gift_reader import read_gift
from d3learn.questions.formats.intake import Imported
from d3learn.questions.formats.moodle_xml_reader import read_moodle_xml
from d3learn.questions.formats.railway_table import read_question_table
from d3learn.questions.formats.sheet import COLUMNS
from d3learn.reading.grid import check_size
from d3learn.reading.office import is_office
from d3learn.reading.tables import read_grids
from d3learn.reading.text import decode
from d3learn.refusal import Refusal

MAX_LINES = 300_000

_XML_START = re.compile(r"\s*<(\?xml|quiz|!DOCTYPE|!--)")
_GIFT_SIGN = re.compile(r"\{\s*([=~#}]|(T|F|TRUE|FALSE)\s*[#}])|^\$CATEGORY:|^::", re.MULTILINE)
_AIKEN_OPTION = re.compile(r"^A[.)] .*\n+B[.)] ", re.MULTILINE)


def import_questions(data: bytes, filename: str) -> Imported:
    """All of the file, or a Refusal that names every bad question."""
    check_size(data, filename)
    if not is_office(data):
        text = decode(data, filename)
        suffix = filename.lower().rpartition(".")[2]
        if not text.strip():
            raise Refusal("Soubor je prázdný.", filename)
        if _XML_START.match(text):
            return read_moodle_xml(text, filename)
        if text.count("\n") > MAX_LINES:
            raise Refusal("Soubor má více než 300 000 řádků.", filename)
        if suffix not in ("csv", "tsv") and not _starts_with_header(text):
            if suffix != "gift" and _looks_like_aiken(text):
                return read_aiken(text, filename)
            if suffix == "gift" or _GIFT_SIGN.search(text):
                return read_gift(text, filename)
            if suffix == "aiken" or (_AIKEN_OPTION.search(text) and '"' not in text):
                return read_aiken(text, filename)
    return read_question_table(read_grids(data, filename, COLUMNS), filename)


def _starts_with_header(text: str) -> bool:
    return bool(re.search(r'(?i)[;\t]"?ot[áa]zka"?[;\t]|^ot[áa]zka[;\t]', text[:200]))


def _looks_like_aiken(text: str) -> bool:
    """A GIFT question may have a line "Odpověď: {…}", but its key is no bare letter."""
    return any(len(key[1].strip()) < 10 and "{" not in key[1] for key in KEY_LINE.finditer(text))
