"""The engine's track diagram as vector graphics on paper, in black and white.

The shapes are those of the screen; what `drawings.css` says of their classes is said here anew.
"""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring
from reportlab.graphics.shapes import Circle, Drawing, Group, Line, Polygon, PolyLine, Shape, String
from reportlab.lib.colors import black, white
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth

from d3learn.printing.document import BOLD, MUTED, REGULAR, TEXT_WIDTH

_MOST_HEIGHT = 170 * mm
_FULL_SCALE, _LEGIBLE_SCALE = 0.7, 0.48  # points to a pixel
_FONT_SIZE, _NAME_SIZE = 13, 15


def diagram(markup: str) -> Drawing:
    """From what `track_diagram` gives: across the page where that is legible, else upright."""
    upright, *wide = fromstring(markup).findall("svg")
    picture = next((svg for svg in wide if _scale(svg) >= _LEGIBLE_SCALE), upright)
    (width, height), scale = _size(picture), _scale(picture)
    shapes = Group(*_shapes(picture, frozenset()))
    shapes.scale(scale, scale)
    shapes.translate(0, height)
    return Drawing(width * scale, height * scale, shapes, initialFontName=REGULAR)


def _size(picture: Element) -> tuple[float, float]:
    return float(picture.attrib["width"]), float(picture.attrib["height"])


def _scale(picture: Element) -> float:
    width, height = _size(picture)
    return min(_FULL_SCALE, TEXT_WIDTH / width, _MOST_HEIGHT / height)


def _shapes(parent: Element, inherited: frozenset[str]) -> Iterator[Shape]:
    for element in parent:
        classes = inherited | set(element.get("class", "").split())
        fill = white if "d-sign" in classes else black
        match element.tag:
            case "g":
                yield from _shapes(element, classes)
            case "text":
                yield from _words(element, classes)
            case "polyline":
                width = 2.5 if "d-track" in classes and "d-minor" not in classes else 1.2
                yield PolyLine(_points(element), strokeWidth=width, strokeLineJoin=1)
            case "polygon":
                yield Polygon(_points(element), fillColor=fill, strokeWidth=1.2)
            case "circle":
                x, y, radius = (float(element.attrib[name]) for name in ("cx", "cy", "r"))
                yield Circle(x, -y, radius, fillColor=fill, strokeWidth=1.2)


def _points(element: Element) -> list[float]:
    """A PDF counts upwards, an SVG downwards."""
    pairs = (point.split(",") for point in element.attrib["points"].split())
    return [value for x, y in pairs for value in (float(x), -float(y))]


def _words(element: Element, classes: frozenset[str]) -> Iterator[Shape]:
    x, y, words = float(element.attrib["x"]), -float(element.attrib["y"]), element.text or ""
    font = BOLD if classes & {"d-name", "d-train"} else REGULAR
    size = _NAME_SIZE if "d-name" in classes else _FONT_SIZE
    if "d-halo" in classes:
        width = stringWidth(words, font, size) + 8
        yield Line(
            x - width / 2, y + 5, x + width / 2, y + 5, strokeColor=white, strokeWidth=size + 2
        )
    yield String(
        x,
        y,
        words,
        fontName=font,
        fontSize=size,
        fillColor=white if "d-train" in classes else MUTED if "d-note" in classes else black,
        textAnchor="middle" if "d-middle" in classes else "start",
    )
