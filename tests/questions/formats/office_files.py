"""One test, as the files that offices make of it."""

import io

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from PIL import Image

from d3learn.questions.formats import import_questions

TEST = [
    ("Kdo dává svolení k odjezdu?", ["závorář", "dispečer", "dirigující dispečer"], 1),
    ("Kde leží klíče?", ["ve skříňce", "doma", "v kolejišti"], 0),
    ("Vlak jede po:", ["2. koleji", "silnici", "trati D3"], 2),
]


def read(data, name="f"):
    return import_questions(data.encode() if isinstance(data, str) else data, name)


def summary(imported):
    return [
        (q.text, list(q.choices), *(n for n, option in enumerate(q.options) if option.correct))
        for q in imported.questions
    ]


def said(imported):
    return "\n".join(map(str, imported.notes))


def saved(document):
    out = io.BytesIO()
    document.save(out)
    return out.getvalue()


def png(colour="red"):
    out = io.BytesIO()
    Image.new("RGB", (40, 30), colour).save(out, "PNG")
    return out.getvalue()


def typed(number="{n}. ", label="{x}) ", under="", end="", between="\n", right="{}"):
    lines = []
    for n, (stem, options, key) in enumerate(TEST, 1):
        labelled = [
            (right if i == key else "{}").format(label.format(x=x, X=x.upper(), i=i + 1) + option)
            for i, (x, option) in enumerate(zip("abc", options, strict=True))
        ]
        names = {"x": "abc"[key], "X": "ABC"[key], "i": key + 1, "text": options[key]}
        lines += [number.format(n=n) + stem, between.join(labelled), under.format(**names)]
    return "\n".join([*lines, end])


def word_with_lists():
    """Word numbers the questions and letters the options by itself, as one list of two levels."""
    document, w = docx.Document(), nsdecls("w")
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{form}"/></w:lvl>'
        for n, form in enumerate(["decimal", "lowerLetter"])
    )
    numbering = document.part.numbering_part.element
    numbering.append(parse_xml(f'<w:abstractNum {w} w:abstractNumId="77">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {w} w:numId="78"><w:abstractNumId w:val="77"/></w:num>'))
    for stem, options, _ in TEST:
        for level, text in [(0, stem), *((1, option) for option in options)]:
            listed = f'<w:numPr {w}><w:ilvl w:val="{level}"/><w:numId w:val="78"/></w:numPr>'
            document.add_paragraph(text)._p.get_or_add_pPr().append(parse_xml(listed))
    return document
