"""Two wordings with the words that differ marked."""

import re
from difflib import SequenceMatcher

from markupsafe import Markup

_WORD = re.compile(r"((?:\(\d+\) )?(\S+)\s*)")  # as printed, and without a paragraph's number
MOST_WORDS = 5_000  # comparing is quadratic; longer texts are shown unmarked


def marked(old: str, new: str) -> tuple[Markup, Markup]:
    before, after = (_WORD.findall(text) for text in (old, new))
    if not (before and after) or max(len(before), len(after)) > MOST_WORDS:
        return Markup("{}").format(old), Markup("{}").format(new)
    matcher = SequenceMatcher(None, [word for _, word in before], [word for _, word in after])
    left, right = Markup(), Markup()
    for kind, i, j, k, m in matcher.get_opcodes():
        gone, come = ("".join(printed for printed, _ in part) for part in (before[i:j], after[k:m]))
        left += Markup("<del>{}</del>").format(gone) if gone and kind != "equal" else gone
        right += Markup("<ins>{}</ins>").format(come) if come and kind != "equal" else come
    return left, right
