"""Which old code page a text is in, judged by how Czech it then looks.

General detectors take a short list of Czech names for Western European, which turns Jiří into
Jiøí, so only Central European code pages are candidates here.
"""

import re
from itertools import islice

from d3learn.refusal import Refusal

_USUAL = "cp1250"
_CODE_PAGES = (_USUAL, "iso8859-2", "cp852", "mac-latin2")
_CZECH = "áčďéěíňóřšťúůýž"
_NEIGHBOURS = "äĺľôŕöüßąćęłńśźżőűëç"
_SIGNS = "\u00a0\u00ad„“”‚‘’–—…§°×•€«»©®"
_UPPER = "A-Z" + (_CZECH + _NEIGHBOURS.replace("ß", "")).upper()
_LOWER = "a-z" + _CZECH + _NEIGHBOURS
_UNLIKELY = re.compile(
    rf"[{_LOWER}][{_UPPER[3:]}]"  # a capital inside a word
    rf"|[{_UPPER}{_LOWER}][„“”‚‘§°•€«»©®…][{_LOWER}]|[©®§°€][{_LOWER}]|[{_LOWER}]„"
    rf"|[{_LOWER}]{{2}}\u00a0(?![{_UPPER}])"
    # ž and š of ISO-8859-2, in places where Slovak writes no ľ and Polish no ą
    r"|ľ[eiíéě]|[ěřů]ľ|(?<![b-df-np-twzłż])ą|ą[aeiouyáéíě]|š[bdgzż]|łš"
)
_PENALTY = 3
_SAMPLE_WORDS = 5000


def decode_code_page(data: bytes, where: str) -> str:
    found = (match[0][:40] for match in re.finditer(rb"[A-Za-z\x80-\xff]+", data))
    words = list(dict.fromkeys(islice((w for w in found if not w.isascii()), _SAMPLE_WORDS)))
    scores = {page: _score(b" ".join(words).decode(page, "replace")) for page in _CODE_PAGES}
    best = max(scores, key=scores.__getitem__)
    if best != _USUAL and scores[best] - scores[_USUAL] < _PENALTY:
        word = next(w for w in words if w.decode(best) != w.decode(_USUAL, "replace"))
        line = data.count(b"\n", 0, data.find(word)) + 1
        raise Refusal(
            f"Nelze poznat kódování: může tu stát „{word.decode(best)}“ i "
            f"„{word.decode(_USUAL, 'replace')}“. Uložte soubor v UTF-8.",
            f"{where}:{line}",
        )
    text = data.decode(best, "replace")
    if scores[best] < -len(words) or "\ufffd" in text:
        raise Refusal("Soubor není text ve známém kódování. Uložte jej v UTF-8.", where)
    return text


def _score(text: str) -> int:
    letters = [letter for letter in text.lower() if not letter.isascii()]
    foreign = sum(letter not in _CZECH + _NEIGHBOURS + _SIGNS for letter in letters)
    czech = sum(letter in _CZECH + "äöüąłę" for letter in letters)
    return czech - _PENALTY * (foreign + len(_UNLIKELY.findall(text)))
