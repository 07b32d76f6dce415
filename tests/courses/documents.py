"""A small PND3 as offices keep one."""

import io

import docx
from PIL import Image, ImageDraw

ARTICLES = {
    "Řízení trati": "Dirigující stanicí je Lipnov. Provoz řídí dirigující dispečer, který má "
    "pracoviště v dopravní kanceláři v prvním poschodí výpravní budovy vedle čekárny.",
    "Hlavní klíče": "Soupravy hlavních klíčů vydává dozorčí provozu proti podpisu v knize.",
    "Přejezdy": "Přejezd u pily je v zimě zavátý. Závorář jej prohlédne před prvním vlakem.",
    "Posun": "Na spádu za skladištěm se vozidla zajišťují dvěma podložkami.",
}


def sketch():
    image, file = Image.new("RGB", (320, 120), "white"), io.BytesIO()
    ImageDraw.Draw(image).line([(10, 90), (310, 90), (240, 90), (200, 40), (90, 40)], "navy", 5)
    image.save(file, "PNG")
    return file.getvalue()


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def as_docx(articles=ARTICLES, picture_in=""):
    document = docx.Document()
    for number, (title, text) in enumerate(articles.items(), 1):
        document.add_heading(f"Článek {number}", 2)
        document.add_paragraph().add_run(title).bold = True
        document.add_paragraph(text)
        if title == picture_in:
            document.add_picture(io.BytesIO(sketch()))
    return saved(document)


def as_text(articles=ARTICLES):
    numbered = enumerate(articles.items(), 1)
    return "\n\n".join(f"Čl. {n} {title}\n{text}" for n, (title, text) in numbered).encode()
