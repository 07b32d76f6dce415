"""Picture files as cameras, drawing programs and ill-wishers write them."""

import base64
import io
import random
import re
import struct
import zlib

import pypdfium2
from PIL import ExifTags, Image

RED, BLUE = (220, 20, 20), (20, 20, 220)


def saved(image, kind="PNG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def sketch(colour=RED, size=(300, 200)):
    return saved(Image.new("RGB", size, colour))


def photo(size=(400, 300), orientation=6):
    """Red in the sensor's top left corner, with a camera's name and a place."""
    image = Image.new("RGB", size, BLUE)
    image.paste(RED, (0, 0, size[0] // 2, size[1] // 2))
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation], exif[ExifTags.Base.Make] = orientation, "TajnyFotak"
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitude] = (50.0, 5.0, 0.0)
    return saved(image, "JPEG", exif=exif, comment="TajnyKomentar", xmp=b"<x>TajneXmp</x>")


def noise(size):
    return Image.frombytes("RGB", size, random.Random(1).randbytes(size[0] * size[1] * 3))


def blank_png(width, height):
    """Transparent, and written row by row, so that making it takes no memory."""

    def chunk(kind, body):
        return struct.pack(f">I4s{len(body)}sI", len(body), kind, body, zlib.crc32(kind + body))

    packer = zlib.compressobj(1)
    rows = b"".join(packer.compress(bytes(1 + 4 * width)) for _ in range(height)) + packer.flush()
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


def opened(data):
    return Image.open(io.BytesIO(data))


def upload(data, name="foto.jpg"):
    return io.BytesIO(data), name


def pictures_on(page):
    """By their alternative text."""
    found = re.findall(r'<img class="picture" alt="([^"]*)"[^>]* src="data:[^,]*,([^"]*)"', page)
    return {alt: opened(base64.b64decode(data)) for alt, data in found}


def pictures_in_pdf(data):
    """The colour of each one's corner."""
    return [
        each.get_bitmap().to_pil().convert("RGB").getpixel((0, 0))
        for page in pypdfium2.PdfDocument(data)
        for each in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
    ]
