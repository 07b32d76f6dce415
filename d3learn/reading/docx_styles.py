"""What Word keeps apart from the text: the type of its styles, and the labels of its lists."""

from dataclasses import dataclass, replace
from string import ascii_lowercase
from xml.etree.ElementTree import Element

from d3learn.reading.office_xml import attribute, emphasis_of, value, whole_number
from d3learn.reading.paragraphs import Emphasis

_MAX_ANCESTORS = 10
_ROMAN = [
    tens + ones
    for tens in ("", "X", "XX")
    for ones in ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]
]


@dataclass(frozen=True)
class Style:
    emphasis: Emphasis = Emphasis.NONE
    list_id: str = ""
    level: str = ""
    heading: bool = False

    def under(self, element: Element) -> "Style":
        """With what a paragraph, or a style based on this one, sets itself."""
        return Style(
            emphasis_of(element.find("{*}rPr"), self.emphasis),
            value(element, "{*}pPr/{*}numPr/{*}numId") or self.list_id,
            value(element, "{*}pPr/{*}numPr/{*}ilvl") or self.level,
            self.heading or value(element, "{*}name").lower().startswith(("heading", "title")),
        )


def read_styles(styles: Element) -> dict[str, Style]:
    elements = {attribute(each, "styleId"): each for each in styles.iterfind("{*}style")}
    parents = {name: value(each, "{*}basedOn") for name, each in elements.items()}
    read: dict[str, Style] = {}
    for _ in range(_MAX_ANCESTORS):
        for name, element in elements.items():
            if name not in read and (parents[name] in read or parents[name] not in elements):
                read[name] = read.get(parents[name], Style()).under(element)
    return read


@dataclass(frozen=True)
class _Level:
    format: str
    start: int
    closing: str


class Lists:
    """Word stores no "1." or "a)" for an automatic list, so they are counted here."""

    def __init__(self, numbering: Element) -> None:
        shapes = {
            attribute(shape, "abstractNumId"): {
                attribute(level, "ilvl"): _level(level) for level in shape.findall("{*}lvl")[:9]
            }
            for shape in numbering.iterfind("{*}abstractNum")
        }
        self._lists: dict[str, tuple[str, dict[str, _Level]]] = {}
        self._restarts: dict[str, list[str]] = {}
        for used in numbering.iterfind("{*}num"):
            name, shape = attribute(used, "numId"), value(used, "{*}abstractNumId")
            levels = dict(shapes.get(shape, {}))
            for override in used.findall("{*}lvlOverride")[:9]:
                depth = attribute(override, "ilvl")
                if (own := override.find("{*}lvl")) is not None:
                    levels[depth] = _level(own)
                if (start := value(override, "{*}startOverride")) and depth in levels:
                    levels[depth] = replace(levels[depth], start=whole_number(start, 1))
                    self._restarts.setdefault(name, []).append(depth)
            self._lists[name] = shape, levels
        self._counts: dict[str, dict[str, int]] = {}
        self._letters, self._lettered = 0, ""

    def restart_letters(self) -> None:
        """Each question's options start from a), however its author's lists are chained."""
        self._letters = 0

    def label(self, style: Style) -> str:
        shape, levels = self._lists.get(style.list_id, ("", {}))
        depth = style.level or "0"
        if (level := levels.get(depth)) is None or level.format == "none":
            return ""
        if level.format == "bullet":
            return "– "
        if level.format.endswith("Letter"):
            if style.list_id != self._lettered:
                self._letters, self._lettered = 0, style.list_id
            letter = ascii_lowercase[self._letters % len(ascii_lowercase)]
            self._letters += 1
            return f"{letter.upper() if level.format == 'upperLetter' else letter}) "
        counts = self._counts.setdefault(shape, {})
        for restarted in [
            *self._restarts.pop(style.list_id, []),
            *(d for d in counts if d > depth),
        ]:
            counts.pop(restarted, None)
        count = counts[depth] = counts.get(depth, level.start - 1) + 1
        if level.format.endswith("Roman") and count < len(_ROMAN):
            return f"{_ROMAN[count]}. "
        return f"{count}{level.closing} "


def _level(level: Element) -> _Level:
    closing = ")" if value(level, "{*}lvlText").endswith(")") else "."
    return _Level(value(level, "{*}numFmt"), whole_number(value(level, "{*}start"), 1), closing)
