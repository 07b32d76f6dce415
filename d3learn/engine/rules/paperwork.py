"""Words and records. A script takes them as right; a drill has them judged."""

from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    DRIVER,
    FAULT,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.state import State


class Wording(NamedTuple):
    faults: tuple[str, ...]


class FilledForm(NamedTuple):
    figures: tuple[str, ...]  # tracks and orders of entry that were not written in words


class ReadBack(NamedTuple):
    dictated: a.Order
    read: a.Order


class Approval(NamedTuple):
    """The one who dictated says that the read-back was right."""

    read_back: ReadBack


class CallLogEntry(NamedTuple):
    faults: tuple[str, ...]


class KeyLogEntry(NamedTuple):
    faults: tuple[str, ...]


@rule(
    [5, 261, 264, 265],
    DRIVER,
    FAULT,
    why="Závazné znění se pozná i přes špatné spojení. Vlastní slova si druhá strana může "
    "vyložit jinak.",
    instead="Říci hovor přesně předepsanými slovy a v předepsaném pořadí.",
)
def prescribed_wording(state: State, wording: Wording) -> Breaches:
    if wording.faults:
        yield Breach("Hovor neměl předepsané znění. " + " ".join(wording.faults))


@rule(
    [182],
    DISPATCHER,
    FAULT,
    why="Ručně psaná číslice se snadno zamění, slovo ne.",
    instead="Čísla kolejí a pořadí vjezdu vypsat v rozkazu slovy.",
)
def tracks_in_words(state: State, form: FilledForm) -> Breaches:
    if form.figures:
        yield Breach(f"V rozkazu je číslicí: {', '.join(form.figures)}.")


@rule(
    [179, 316],
    DRIVER,
    FAULT,
    why="Strojvedoucí se řídí tím, co si zapsal, ne tím, co dispečer řekl.",
    instead="Zapsat a přečíst rozkaz přesně tak, jak byl nadiktován.",
)
def order_is_taken_down_exactly(state: State, read_back: ReadBack) -> Breaches:
    if set(read_back.read.parts) != set(read_back.dictated.parts):
        yield Breach("Přečtený rozkaz se liší od nadiktovaného.")


@rule(
    [179, 316],
    DISPATCHER,
    DANGER,
    why="Přečtení rozkazu je jediná příležitost odhalit, že se strojvedoucí přeslechl.",
    instead="Porovnat přečtený rozkaz se svým, chybu opravit a teprve potom říci „Správně, konec“.",
)
def wrong_read_back_is_caught(state: State, approval: Approval) -> Breaches:
    dictated, read = approval.read_back
    if read != dictated:
        yield Breach(f"Chybně přečtený rozkaz pro vlak {read.train} byl schválen.")


@rule(
    [219, 220, 221, 461, 539],
    DISPATCHER,
    FAULT,
    why="Zápisník je paměť trati: dokládá, kdo komu co a kdy dovolil.",
    instead="Každý hovor zapsat na vlastní řádek a do správných sloupců.",
)
def calls_are_logged(state: State, entry: CallLogEntry) -> Breaches:
    if entry.faults:
        yield Breach("Telefonní zápisník D3: " + " ".join(entry.faults))


@rule(
    [117],
    DISPATCHER,
    FAULT,
    why="Ze zápisu musí být vždy zřejmé, kdo kterou soupravu klíčů má.",
    instead="Při vydání zapsat den, vlak, označení soupravy a počet klíčů a nechat zápis podepsat.",
)
def keys_are_logged(state: State, entry: KeyLogEntry) -> Breaches:
    if entry.faults:
        yield Breach("Zápisník o použití souprav hlavních klíčů: " + " ".join(entry.faults))
