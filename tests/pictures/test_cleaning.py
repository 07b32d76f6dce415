import random
import struct
import subprocess
import sys

import pytest
from PIL import Image, PngImagePlugin

from d3learn.reading.picture_file import clean_picture
from d3learn.refusal import Refusal
from tests.pictures.samples import RED, blank_png, noise, opened, photo, saved, sketch


def cleaned(data):
    return opened(clean_picture(data).data)


@pytest.mark.parametrize(
    ("orientation", "size", "red_at"),
    [
        (1, (400, 300), (9, 9)),
        (3, (400, 300), (390, 290)),
        (6, (300, 400), (290, 9)),
        (8, (300, 400), (9, 390)),
        (99, (400, 300), (9, 9)),
    ],
)
def test_a_photograph_stands_as_the_phone_was_held(orientation, size, red_at):
    image = cleaned(photo(orientation=orientation))
    assert image.size == size
    assert image.getpixel(red_at) == pytest.approx(RED, abs=10)


def test_nothing_but_the_pixels_is_left():
    notes = PngImagePlugin.PngInfo()
    notes.add_text("Author", "TajnyAutor")
    drawn = saved(Image.new("RGB", (9, 9)), pnginfo=notes, exif=opened(photo()).getexif())
    for original in (photo() + b"TajnyDodatek", drawn):
        clean = clean_picture(original).data
        assert b"Tajn" in original
        assert b"Tajn" not in clean
        assert not opened(clean).getexif()


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_even_noise_is_stored_small(kind):
    clean = clean_picture(saved(noise((2000, 1500)), kind))
    assert len(clean.data) <= 300_000
    assert 600 < max(clean.size) <= 1600


def test_a_sketch_stays_sharp_and_gets_a_white_ground():
    assert cleaned(sketch()).getcolors() == [(300 * 200, RED)]
    assert cleaned(blank_png(5, 5)).getcolors() == [(25, (255, 255, 255))]
    assert cleaned(saved(Image.new("I;16", (5, 5), 0x8000))).getpixel((0, 0)) == (128, 128, 128)


@pytest.mark.parametrize("data", [b"", b"<svg onload='x()'/>", b"%PDF-1.4", sketch()[:200]])
def test_what_is_no_picture_is_refused_by_name(data):
    with pytest.raises(Refusal, match=r"a\.png: Soubor není obrázek"):
        clean_picture(data, "a.png")


@pytest.mark.filterwarnings("ignore:::PIL.Image", "ignore:::PIL.TiffImagePlugin")
@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "GIF", "BMP"])
def test_a_damaged_file_is_read_or_refused(kind):
    chance = random.Random(kind)
    whole = saved(noise((12, 12)), kind, exif=opened(photo()).getexif())
    assert cleaned(whole).size == (12, 12)
    for _ in range(150):
        damaged = bytearray(whole)
        for _ in range(3):
            damaged[chance.randrange(len(whole))] = chance.randrange(256)
        try:
            assert max(clean_picture(bytes(damaged)).size) <= 1600
        except Refusal as refusal:
            assert "brázek" in str(refusal)


CAPPED = """
import resource, sys
from d3learn.reading.picture_file import clean_picture
from d3learn.refusal import Refusal
resource.setrlimit(resource.RLIMIT_AS, (400_000_000, 400_000_000))
try:
    print(clean_picture(sys.stdin.buffer.read()).size)
except Refusal as refusal:
    print(refusal, isinstance(refusal.__cause__, MemoryError))
"""


def claiming(width, height):
    small = photo((16, 16))
    return small.replace(b"\x08\x00\x10\x00\x10", b"\x08" + struct.pack(">HH", height, width))


@pytest.mark.parametrize(
    ("make", "outcome"),
    [
        (lambda: photo((8160, 6120)), "(1200, 1600)"),
        (lambda: blank_png(5000, 4000), "(1600, 1280)"),
        (lambda: blank_png(10_000, 10_000), "JPEG 52. False"),
        (lambda: blank_png(1, 100_000), "JPEG 52. False"),
        (lambda: claiming(65_000, 65_000), "JPEG 52. False"),
        (lambda: bytes(15_000_001), "15 MB. False"),
    ],
    ids=["a phone's largest", "the largest sketch", "bomb", "thread", "false header", "long file"],
)
def test_under_a_memory_cap_the_largest_are_read_and_bombs_are_never_unpacked(make, outcome):
    done = subprocess.run([sys.executable, "-c", CAPPED], input=make(), capture_output=True)
    assert done.stdout.decode().strip().endswith(outcome), done.stderr
