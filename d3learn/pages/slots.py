"""Places on a page that a higher feature fills, so that imports can run one way.

| slot | arguments | where |
|---|---|---|
| `head` | | the `<head>` of every page |
| `login` | | under the login form |
| `home` | | the home page: what is waiting for this person |
| `account` | | a person's own account page |
| `person` | `person` | the staff's page about a person |
| `line` | `line` | a line's page |
| `pnd3_change` | `version`, `line` | what staff should do about a new PND3 version |
| `lesson` | `topics` | the top of a lesson |
| `sitting` | `sitting` | a sitting's page |
| `regrade` | `result_ids` | the preview of a regrade: the passes that it would overturn |
"""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

Filler = Callable[..., str]

_FILLERS: dict[str, list[tuple[int, Filler]]] = defaultdict(list)


def fills(name: str, order: int = 50) -> Callable[[Filler], Filler]:
    """The function returns a rendered template, or "". It checks the viewer's rights itself."""

    def register(filler: Filler) -> Filler:
        _FILLERS[name].append((order, filler))
        _FILLERS[name].sort(key=lambda entry: entry[0])
        return filler

    return register


def slot(name: str, **arguments: Any) -> Markup:
    return Markup("".join(filler(**arguments) for _, filler in _FILLERS[name]))
