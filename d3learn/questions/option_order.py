"""Options that lose their sense when they are shuffled."""

import re
from collections.abc import Iterable

from d3learn.czech import fold

_AND = r"(?: ?[,+] ?| (?:a|i|ani|nebo|az|a take|a zaroven|a soucasne|tak|tak i) )"
_OPTIONS = r"(?:moznost|odpoved|variant|tvrzeni)\w*"
_ABOVE = r"(?:predchoz|predesl|predchazejic|vyse|shora|nize|uveden|nabizen|nabidnut|zminen)\w*"
_ALL = r"(?:vse|vsechn\w+|vsichni|oba|obe|oboji|zadn\w+|nic|nikdo|ani jed\w+|kter\w+koliv?)"
_REFERENCE = re.compile(
    rf"(?<![\w(])\(?[a-l]\)|^(?:(?:plati|spravne|jen|pouze|jak|ani|je|jsou) )*[a-f]{_AND}[a-f]\b"
    rf"|\b{_OPTIONS} (?:[b-f]|[1-6]|a(?=$|{_AND}))(?!\w)"
    rf"|\b{_ALL} (?:(?:z|ze|dve|tri|\w+ z) )?(?:{_OPTIONS}|{_ABOVE}(?: {_ABOVE})?"
    rf"(?:$| (?:{_OPTIONS}|je|jsou|neni|nejsou|plati|neplati|pripad\w*|zpusob\w*)\b))"
    rf"|\b{_ABOVE} {_OPTIONS}|\b(?:all|none|both) of the above"
    rf"|^(?:plati )?(?:oboji|oboje|ani jedno)(?: plati| je spravne)?$"
)
_PART_OF_ARTICLE = re.compile(r"\b(?:pism(?:\.|en\w*)|(?:cl|odst)\w*\.? ?\d+) ?[a-l]\)")


def refer_to_each_other(options: Iterable[str]) -> bool:
    """As "platí a) i b)" and "žádná z předchozích" do."""
    plain = (" ".join(fold(option).split()).rstrip(".;,") for option in options)
    return any(_REFERENCE.search(_PART_OF_ARTICLE.sub("", option)) for option in plain)
