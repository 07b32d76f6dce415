"""Somebody's photograph or sketch, drawn anew: upright, small, and with nothing but its pixels."""

import base64
import hashlib
import io
import struct
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Annotated

from PIL import ExifTags, Image, ImageOps
from pydantic import Field

from d3learn.reading.records import Record
from d3learn.refusal import Refusal

MAX_FILE_BYTES = 15_000_000
MAX_PIXELS = 20_000_000
MAX_PHOTO_PIXELS = 52_000_000  # a plain JPEG is scaled down as it is decoded
MAX_SIDE = 20_000
STORED_SIDE = 1600
STORED_BYTES = 300_000
MAX_DESCRIPTION = 300
FIGURE_CALL = r"\[(?i:obr[áa]zek)\s([0-9]{1,3})\]"  # a paragraph that places a figure in a text

_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")
_PHOTOS = ("JPEG", "MPO")  # the second is a phone's JPEG with further frames
_MAX_SCANS = 400  # the decoder walks the whole picture for each; a camera writes ten at most
_START_OF_SCAN = b"\xff\xda"
_TOO_LARGE = (
    f"Obrázek je příliš velký. Smí mít {MAX_PIXELS // 10**6} megapixelů, "
    f"běžná fotografie JPEG {MAX_PHOTO_PIXELS // 10**6}."
)
_UNREADABLE = "Soubor není obrázek JPEG, PNG, WebP, GIF ani BMP, nebo je poškozený."

# Pillow warns of sizes that are refused here, and of damaged metadata, which is dropped.
warnings.filterwarnings("ignore", module=r"PIL\.(Image|TiffImagePlugin)$")


class Figure(Record):
    """A picture as a question or a text holds it. It names the bytes by their digest, so what it
    shows can never change. A text may call it by its `number`."""

    digest: Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
    description: Annotated[str, Field(min_length=1, max_length=MAX_DESCRIPTION)]
    number: int = 0

    @property
    def caption(self) -> str:
        return f"Obrázek {self.number}: {self.description}" if self.number else self.description

    @property
    def missing(self) -> str:
        return f"Obrázek chybí: {self.description}"

    def __str__(self) -> str:
        return f"{self.description} (otisk {self.digest[:8]})"


@dataclass(frozen=True)
class CleanPicture:
    """A JPEG or a PNG that `clean_picture` wrote."""

    data: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()

    @property
    def format(self) -> str:
        return "png" if self.data.startswith(b"\x89PNG") else "jpeg"

    @property
    def data_url(self) -> str:
        return f"data:image/{self.format};base64,{base64.b64encode(self.data).decode()}"

    @property
    def size(self) -> tuple[int, int]:
        with Image.open(io.BytesIO(self.data)) as image:
            return image.size


ByDigest = Mapping[str, CleanPicture]


def clean_picture(data: bytes, where: str = "") -> CleanPicture:
    with _opened(data, where) as image:
        is_photo, pixels = image.format in _PHOTOS, _bare_pixels(image)
    return CleanPicture(next(f for f in _files(pixels, is_photo) if len(f) <= STORED_BYTES))


def claimed_pixels(data: bytes) -> int:
    """How many cleaning it would decode: none if its header is enough to refuse it."""
    try:
        with _opened(data, "") as image:
            return image.width * image.height
    except Refusal:
        return 0


@contextmanager
def _opened(data: bytes, where: str) -> Iterator[Image.Image]:
    """Not yet decoded. Damage that shows inside the block is refused too."""
    if len(data) > MAX_FILE_BYTES:
        raise Refusal(f"Obrázek smí mít nejvýše {MAX_FILE_BYTES // 10**6} MB.", where)
    try:
        image = Image.open(io.BytesIO(data), formats=_FORMATS)
        is_photo = image.format in _PHOTOS
        plain = is_photo and not image.info.get("progressive")
        most = MAX_PHOTO_PIXELS if plain else MAX_PIXELS
        if image.width * image.height > most or max(image.size) > MAX_SIDE:
            raise Refusal(_TOO_LARGE, where)
        if is_photo and data.count(_START_OF_SCAN) > _MAX_SCANS:
            raise Refusal(_UNREADABLE, where)
        yield image
    except (Image.DecompressionBombError, MemoryError) as error:
        raise Refusal(_TOO_LARGE, where) from error
    except (OSError, ValueError, SyntaxError, EOFError, struct.error) as error:
        raise Refusal(_UNREADABLE, where) from error


def _bare_pixels(image: Image.Image) -> Image.Image:
    """On white, since a sketch with no background would vanish on a dark page."""
    scale = min(1, STORED_SIDE / max(image.size))
    size = max(1, round(image.width * scale)), max(1, round(image.height * scale))
    image.draft(None, size)
    orientation = image.getexif().get(ExifTags.Base.Orientation)
    if image.mode.startswith("I"):  # sixteen bits, which converting would clip to white
        image = image.point(lambda shade: shade / 256).convert("L")
    if image.has_transparency_data:
        seen = image if image.mode == "RGBA" else image.convert("RGBA")
        image = Image.new("RGB", seen.size, "white")
        image.paste(seen, mask=seen)
    elif image.mode != "RGB":
        image = image.convert("RGB")
    bare = Image.frombytes("RGB", size, image.resize(size, Image.Resampling.LANCZOS).tobytes())
    bare.getexif()[ExifTags.Base.Orientation] = orientation if orientation in range(1, 9) else 1
    ImageOps.exif_transpose(bare, in_place=True)
    return bare


def _files(pixels: Image.Image, is_photo: bool) -> Iterator[bytes]:
    """From the best to ever smaller ones. A sketch stays sharp if it can."""
    if not is_photo:
        yield _saved(pixels, "PNG")
    while True:
        for quality in (85, 70):
            yield _saved(pixels, "JPEG", quality=quality, optimize=True)
        pixels = ImageOps.scale(pixels, 0.8, Image.Resampling.LANCZOS)


def _saved(pixels: Image.Image, kind: str, **options: int) -> bytes:
    file = io.BytesIO()
    pixels.save(file, kind, **options)
    return file.getvalue()
