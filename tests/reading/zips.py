import io
from zipfile import ZIP_DEFLATED, ZipFile


def zipped(parts):
    """A part is text, or (start, piece, count, end)."""
    out = io.BytesIO()
    with ZipFile(out, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            start, piece, count, end = (part, "", 0, "") if isinstance(part, str) else part
            with archive.open(name, "w") as file:
                file.write(start.encode())
                for _ in range(count // 1000):
                    file.write(piece.encode() * 1000)
                file.write(end.encode())
    return out.getvalue()
