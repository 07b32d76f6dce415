"""The reason that follows a refusal (article 265). Its words are the dispatcher's own."""

from collections.abc import Iterator

from d3learn.engine.calls.words import Words, keys_of

OPENINGS = frozenset(
    keys_of(
        "protože neboť důvod důvodem kvůli oddíl prostorový trať traťová kolej vlak výluka porucha"
        " posun křižování přejezd PMD obsazeno jede čekáme je není v ve na z ze do před mezi"
    )
)
_PERMITS = frozenset(keys_of("může můžete smí smíte jeďte odjeďte odjíždějte"))
_LATER = frozenset(keys_of("až teprve nejdřív nejdříve nejprve"))


def reason_at(words: Words, start: int) -> Iterator[tuple[int, str]]:
    """The rest of the call, if it is plainly apart from the surname and gives no consent."""
    if not 1 < start < len(words):
        return
    keys = [word.key for word in words[start:]]
    opens = keys[0] in OPENINGS
    # Otherwise the first word of a reason would stand in for a missing surname.
    new_sentence = words[start].text.istitle() or not words[start - 1].after_pause
    apart = words[start].after_pause or (opens and new_sentence)
    consents = "ano" in keys or (not _PERMITS.isdisjoint(keys) and _LATER.isdisjoint(keys))
    if apart and not consents and (opens or len(keys) > 1):
        yield len(words), words[start].text + "".join(w.gap + w.text for w in words[start + 1 :])
