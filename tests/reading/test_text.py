import pytest

from d3learn.reading.text import decode
from d3learn.refusal import Refusal

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
CODE_PAGES = ["cp1250", "iso8859-2", "cp852", "mac-latin2"]
TEXTS = [
    "Jiří Malý",
    "Růžena Šťastná-Ďuríčková",
    "Jméno;Příjmení\nTomáš;Žák",
    "PŘÍLIŠ ŽLUŤOUČKÝ KŮŇ ÚPĚL ĎÁBELSKÉ ÓDY",
    "Novák",
]


@pytest.mark.parametrize("encoding", ENCODINGS + CODE_PAGES)
@pytest.mark.parametrize("text", TEXTS)
def test_czech_reads_the_same_in_every_encoding(text, encoding):
    assert decode(text.encode(encoding), "f") == text


@pytest.mark.parametrize(
    "text", ["„Vlak“ – 5 °C, § 5…", "Jiří", "Müller", "Ľuboš Kráľ", "Wałęsa Dąbek"]
)
def test_typography_and_neighbours_names_survive_windows_1250(text):
    assert decode(text.encode("cp1250"), "f") == text


def test_a_name_that_two_code_pages_spell_differently_is_not_guessed():
    with pytest.raises(Refusal, match=r"f:2: .*Kovaž.*Kovaľ"):
        decode("Jan\nKovaľ".encode("cp1250"), "f")


def test_line_ends_and_composed_letters_are_unified():
    assert decode("a\r\nr\u030c\rb\r\r\n\x1a".encode(), "f") == "a\nř\nb\n"


def test_a_file_in_two_encodings_is_refused_at_the_line():
    with pytest.raises(Refusal, match=r"f:2: .*mísí"):
        decode("Jiří\n".encode() + "Jiří".encode("cp1250"), "f")


@pytest.mark.parametrize("data", [b"%PDF-1.7", bytes(range(256)), b"a\0\0\0b\x01", b"PK\x03\x04"])
def test_binary_is_refused(data):
    with pytest.raises(Refusal, match="není text"):
        decode(data, "f")
