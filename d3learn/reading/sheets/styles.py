"""Type as CSS and OpenDocument describe it, in nearly the same words."""

from collections.abc import Mapping

from d3learn.reading.paragraphs import Emphasis, is_coloured


def styled(properties: Mapping[str, str], inherited: Emphasis) -> Emphasis:
    for name, value in properties.items():
        if name == "font-weight":
            flag, is_on = Emphasis.BOLD, value in ("bold", "bolder", "600", "700", "800", "900")
        elif name == "font-style":
            flag, is_on = Emphasis.ITALIC, value == "italic"
        elif name in ("text-decoration", "text-underline-style"):
            flag, is_on = Emphasis.UNDERLINE, value not in ("none", "line-through")
        elif name == "color":
            flag, is_on = Emphasis.COLOUR, _is_coloured(value)
        elif name in ("background", "background-color"):
            flag, is_on = Emphasis.HIGHLIGHT, _is_coloured(value)
        else:
            continue
        inherited = inherited | flag if is_on else inherited & ~flag
    return inherited


def _is_coloured(colour: str) -> bool:
    return colour in ("red", "green", "blue", "yellow", "lime") or is_coloured(colour)
