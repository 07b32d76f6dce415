"""Track closures and impassable track (articles 561-570)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.arranging import order_of
from d3learn.engine.rules.occasions import Entering, Leaving
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.situation import holders_of, is_pmd, sections_between, works_on_closure
from d3learn.engine.state import Condition, Consent, Motion, Note, State, Train


@rule(
    [564],
    DISPATCHER,
    DANGER,
    why="Po souhlasu k výluce nastupují do koleje lidé a stroje.",
    instead="Výluku zahájit, až všechny jízdy v úseku ohlásí příjezd.",
)
def close_only_free_track(state: State, closing: a.CloseTrack) -> Breaches:
    for train, section in holders_of(state, sections_between(state.line, closing.between)):
        yield Breach(f"Oddíl {state.line.section_name(section)} ještě neuvolnil vlak {train}.")


@rule(
    [561, 564, 565, 566, 265],
    DISPATCHER,
    DANGER,
    why="Na vyloučené koleji pracují lidé a nemusí být sjízdná.",
    instead="Svolení dát až po ukončení výluky.",
)
def no_train_onto_closed_track(state: State, consent: Consent) -> Breaches:
    for section in sorted(state.closed.intersection(consent.sections)):
        if _goes_to_work(state, consent):
            continue
        yield Breach(f"V oddílu {state.line.section_name(section)} je výluka.")


@rule(
    [565],
    DISPATCHER,
    FAULT,
    why="Vyloučená traťová kolej se v dopravně D3 nekryje. Strojvedoucí o ní ví jen z rozkazu.",
    instead="Vlaky, které mají na konec výluky čekat, zpravit rozkazem před jejím zahájením.",
)
def waiting_trains_know_of_closure(state: State, closing: a.CloseTrack) -> Breaches:
    sections = sections_between(state.line, closing.between)
    for train, _ in state.others(None) if state.strict else ():
        section = train.section_ahead
        waits = train.motion is Motion.STANDING and train.at != state.timetable(train.number).end
        if (
            waits
            and section in sections
            and not state.driver(train.number).knows(Note.CLOSURE, section)
        ):
            text = f"Strojvedoucí vlaku {train.number} o výluce neví."
            yield Breach(text, order_of(train.number, o.Closure(closure=closing.between)))


@rule(
    [566],
    DISPATCHER,
    DANGER,
    why="Neomezený posun smí za lichoběžníkovou tabulku, tedy na vyloučenou kolej.",
    instead="Posun vedle výluky omezit rozkazem na obvod dopravny.",
)
def shunting_by_closure_is_limited(state: State, step: a.AllowShunting | a.CloseTrack) -> Breaches:
    if isinstance(step, a.CloseTrack):
        closed = frozenset(sections_between(state.line, step.between))
        shunters = [train for train, sheet in state.others(None) if sheet.shunting_at is not None]
    else:
        closed, shunters = state.closed, [state.train(step.train)]
    for train in shunters:
        place = state.place(train.at)
        limited = place.is_station or state.driver(train.number).knows(Note.SHUNT_WITHIN, train.at)
        beside = closed & {train.at - 1, train.at}
        if isinstance(step, a.AllowShunting):
            beside -= _bound_for(state, train)
        if beside and not limited:
            text = f"Posun {place.at} není směrem k výluce omezen."
            yield Breach(text, order_of(train.number, o.ShuntWithin(shunt_within=place.name)))


@rule(
    [568],
    DISPATCHER,
    DANGER,
    why="Že je kolej volná a sjízdná, může potvrdit jen ten, kdo za práce odpovídá.",
    instead="Výluku ukončit až po oznámení odpovědného zástupce objednavatele výluky.",
)
def open_only_after_works(state: State, opening: a.OpenTrack) -> Breaches:
    for section in sections_between(state.line, opening.between):
        if Condition(What.WORKS_FINISHED, section) not in state.known:
            yield Breach(
                f"Konec prací v oddílu {state.line.section_name(section)} nikdo neoznámil."
            )


@rule(
    [569],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí má písemně, že kolej je vyloučena. Zrušit to může zase jen rozkaz.",
    instead="O konci výluky zpravit rozkazem každého, kdo byl zpraven o jejím konání.",
)
def told_that_closure_ended(state: State, consent: Consent) -> Breaches:
    for section in consent.sections:
        if section not in state.closed and state.driver(consent.train).knows(Note.CLOSURE, section):
            ends = (state.place(section).name, state.place(section + 1).name)
            text = f"Strojvedoucí vlaku {consent.train} nemá rozkaz o konci výluky."
            yield Breach(text, order_of(consent.train, o.ClosureEnded(closure_ended=ends)))


@rule(
    [566, 535],
    DRIVER,
    DANGER,
    why="Svolení k posunu pustí PMD jen na vyloučenou kolej. V sousední dopravně ho nikdo nečeká.",
    instead="Do sousední dopravny jet jen s rozkazem k jízdě PMD.",
)
def work_pmd_stays_on_closed_track(state: State, entering: Entering) -> Breaches:
    train = entering.train
    unordered = is_pmd(state, train.number) and state.driver(train.number).consent is None
    if state.strict and unordered and state.sheet(train.number).consent:
        yield Breach(f"PMD vjel {state.place(train.ahead).to} bez rozkazu.")


@rule(
    [570],
    DISPATCHER,
    DANGER,
    why="Kdo o nesjízdném místě ví, musí zastavit vlaky, které k němu míří. Na trati D3 je "
    "žádné návěstidlo nezadrží.",
    instead="Svolení do oddílu nedat, a které už bylo dáno, před odjezdem odvolat.",
    lasting=True,
)
def no_train_towards_impassable_spot(state: State, consent: Consent) -> Breaches:
    for section in consent.sections if state.known and not _goes_to_work(state, consent) else ():
        if Condition(What.TRACK_IMPASSABLE, section) in state.known:
            name = state.line.section_name(section)
            yield Breach(f"Vlak {consent.train} má svolení do oddílu {name}, který není sjízdný.")


@rule(
    [570],
    DRIVER,
    DANGER,
    why="Dispečer, který o nesjízdném místě neví, k němu pošle další vlak.",
    instead="K nesjízdnému místu nejet a jeho polohu hned ohlásit dispečerovi.",
)
def impassable_spot_is_reported(state: State, deed: Leaving | a.Request | a.EndDuty) -> Breaches:
    number = deed.number if isinstance(deed, Leaving) else deed.train
    found = {c for c in state.driver(number).seen if c.what is What.TRACK_IMPASSABLE}
    found &= state.conditions
    if found - state.known and not state.phone_down:
        text = f"Strojvedoucí vlaku {number} neohlásil nesjízdné místo, které zjistil."
        yield Breach(text, a.ReportFault(train=number))
    if isinstance(deed, Leaving) and not works_on_closure(state, number):
        ahead = min(deed.place, deed.place + deed.direction)
        if Condition(What.TRACK_IMPASSABLE, ahead) in found:
            yield Breach(f"Vlak {number} odjel k místu, o kterém strojvedoucí ví, že není sjízdné.")


def _goes_to_work(state: State, consent: Consent) -> bool:
    """A PMD needs consent to shunt in the dopravna that it leaves for the closed track (566)."""
    return (
        consent.is_pmd
        and state.sheet(consent.train).shunting_at == consent.origin
        and state.closed.issuperset(consent.sections)
    )


def _bound_for(state: State, train: Train) -> set[int]:
    """The section into which it is to go as a PMD, if it is one."""
    asked = state.sheet(train.number).request
    if isinstance(asked, a.AskPmd):
        return {train.at if state.line.position(asked.to) > train.at else train.at - 1}
    return {train.section_ahead} if is_pmd(state, train.number) else set()
