"""SVG elements as text. Every value is escaped here, and nothing carries a style of its own."""

from collections.abc import Iterable
from html import escape
from textwrap import wrap

Point = tuple[float, float]
LINE_HEIGHT = 17


def element(name: str, kind: str, inner: str = "", **attributes: object) -> str:
    """`kind` holds classes without their prefix; `inner` is markup that is already safe."""
    classes = {"class": " ".join(f"d-{word}" for word in kind.split())} if kind else {}
    listed = "".join(
        f' {key.replace("_", "-")}="{escape(_value(value))}"'
        for key, value in (classes | attributes).items()
    )
    return f"<{name}{listed}>{inner}</{name}>"


def picture(kind: str, size: Point, description: str, shapes: Iterable[str]) -> str:
    width, height = size
    box = f"0 0 {_value(width)} {_value(height)}"
    frame = {"viewBox": box, "width": width, "height": height, "aria_label": description}
    return element("svg", f"drawing {kind}", "".join(shapes), role="img", **frame)


def polyline(kind: str, *points: Point) -> str:
    return element("polyline", kind, points=_points(points))


def polygon(kind: str, *points: Point) -> str:
    return element("polygon", kind, points=_points(points))


def text(kind: str, at: Point, words: str) -> str:
    """Centred on the point's height, so that callers need not know the baseline."""
    return element("text", kind, escape(words), x=at[0], y=at[1] + 5)


def name_lines(name: str, width: int) -> list[str]:
    return wrap(name, width, max_lines=2, placeholder="…")


def paragraph(kind: str, centre: Point, lines: list[str]) -> str:
    top = centre[1] - LINE_HEIGHT * (len(lines) - 1) / 2
    return "".join(
        text(kind, (centre[0], top + LINE_HEIGHT * row), words) for row, words in enumerate(lines)
    )


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_value(x)},{_value(y)}" for x, y in points)


def _value(value: object) -> str:
    return f"{round(value, 1):g}" if isinstance(value, float) else str(value)
