"""The Zmocnění and the set of main keys (articles 43-44, 116-119)."""

from d3learn.engine import actions as a
from d3learn.engine.rules.occasions import Leaving
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.state import State


@rule(
    [43, 44],
    DRIVER,
    DANGER,
    why="Na trati D3 dělá strojvedoucí i práci výpravčího. Zmocnění dokládá, že zná její "
    "místní podmínky.",
    instead="Vyjet jen s platným Zmocněním pro tuto trať, nebo s pilotem, který ho má.",
)
def zmocneni_or_pilot(state: State, depart: a.Depart) -> Breaches:
    if (
        state.timetable(depart.train).spec.zmocneni == "none"
        and not state.train(depart.train).pilot
    ):
        yield Breach(f"Vlak {depart.train} vede strojvedoucí bez Zmocnění a bez pilota.")


@rule(
    [116, 119, 43],
    DISPATCHER,
    DANGER,
    why="Hlavní klíče odemykají výhybky na celé trati.",
    instead="Klíče vydat jen tomu, kdo předloží Zmocnění bez červeného pruhu.",
)
def keys_only_to_the_authorised(state: State, handing: a.HandKeys) -> Breaches:
    if (
        state.timetable(handing.train).spec.zmocneni != "full"
        and not state.train(handing.train).pilot
    ):
        yield Breach(f"Strojvedoucí vlaku {handing.train} není oprávněn převzít hlavní klíče.")


@rule(
    [118],
    DRIVER,
    FAULT,
    why="Bez soupravy klíčů strojvedoucí na trati neodemkne výhybku ani místnost s telefonem.",
    instead="Před odjezdem ze stanice převzít soupravu hlavních klíčů.",
)
def keys_go_with_the_train(state: State, leaving: Leaving) -> Breaches:
    if (
        state.strict
        and state.place(leaving.place).is_station
        and not state.train(leaving.number).keys
    ):
        text = f"Vlak {leaving.number} odjel bez soupravy hlavních klíčů."
        yield Breach(text, a.HandKeys(train=leaving.number))
