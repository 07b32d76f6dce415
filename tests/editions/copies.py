"""Later editions made from a copy: renumbered, partly reworded, with articles added and removed."""

import random
import textwrap
from dataclasses import dataclass

WORDS = [
    "zpravidla",
    "neprodleně",
    "písemně",
    "pouze",
    "také",
    "určený",
    "příslušný",
    "odpovědný",
    "nejpozději",
    "vždy",
]


@dataclass
class Later:
    text: str
    numbers: dict[int, int]
    changed: set[int]
    removed: set[int]
    added: set[int]


def reworded(text, chance, share):
    """At least one word is another, and about `share` of them are replaced or dropped."""
    words = text.split(" ")
    for at in chance.sample(range(1, len(words)), max(1, round(share * (len(words) - 1)))):
        others = [word for word in WORDS if word != words[at]]
        words[at] = chance.choice(others) if chance.random() < 0.7 else ""
    return " ".join(filter(None, words))


def later_edition(articles, seed, form="plain", together=1):
    """`form` is "plain" or "headed"; a heading has up to `together` old articles under it. The
    added articles are in the regulation's own words, so that they could be mistaken for old."""
    chance, texts = random.Random(seed), {a.number: a.text for a in articles}
    vocabulary = [word for text in texts.values() for word in text.split() if word.isalpha()]
    removed = set(chance.sample(sorted(texts), 6))
    kept = [number for number in texts if number not in removed]
    changed = set(chance.sample(kept, len(kept) // 10))
    for number in sorted(changed):
        texts[number] = reworded(texts[number], chance, chance.choice([0, 0.1, 0.2, 0.35]))
    kept = kept[:40] + kept[60:90] + kept[40:60] + kept[90:]
    groups = []
    while kept:
        size = chance.randint(1, together)
        groups, kept = [*groups, kept[:size]], kept[size:]
    for _ in range(6):
        groups.insert(chance.randrange(len(groups)), [])
    later, lines = Later("", {}, changed, removed, set()), []
    for number, group in enumerate(groups, 1):
        later.numbers |= dict.fromkeys(group, number)
        later.added |= set() if group else {number}
        parts = [texts[old] for old in group]
        parts = parts or [f"Nově {' '.join(chance.sample(vocabulary, 30))}."]
        if form == "plain":
            lines.append(f"{number}. {parts[0]}")
            continue
        lines += [f"Článek {number}", "Název článku"]
        for place, part in enumerate(parts, 1):
            for line in f"({place}) {part}".splitlines():
                lines += textwrap.wrap(line, 90, break_on_hyphens=False)
    later.text = "\n".join(lines)
    return later
