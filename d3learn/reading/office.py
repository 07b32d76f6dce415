"""The zip container of xlsx, ods and docx files, checked before anything in it is parsed."""

import io
import zlib
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from d3learn.refusal import Refusal

MAX_UNPACKED = 60_000_000
MAX_PARTS = 2000

OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def is_office(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", OLD_OFFICE))


def unpack(data: bytes, where: str) -> dict[str, bytes]:
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
            if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
                raise Refusal(
                    f"Soubor má po rozbalení více než {MAX_UNPACKED // 1_000_000} MB "
                    f"nebo více než {MAX_PARTS} částí.",
                    where,
                )
            if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
                raise damaged(where)
            # A bounded read never unpacks more than the directory declared.
            return {part.filename: archive.open(part).read(part.file_size) for part in parts}
    except (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError) as error:
        raise damaged(where) from error


def damaged(where: str) -> Refusal:
    return Refusal("Soubor je poškozený. Otevřete jej a uložte znovu.", where)
