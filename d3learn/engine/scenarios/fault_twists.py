"""Faults that the generator can add, and the rules that each puts to the test."""

from d3learn.engine.line import Switches
from d3learn.engine.rules import Role
from d3learn.engine.scenarios.sketch import READ_BACK, Sketch, has_switches, needs, twist


@twist(dispatcher="told_of_faulty_crossing", driver="caution_is_kept", station=READ_BACK)
def _crossing_fault(sketch: Sketch) -> str:
    crossings = (c for section in sketch.sections for c in sketch.line.crossings_in(section))
    faulty = sketch.chance.choice(
        [c for c in crossings if c.protection == "lights" and not c.prejezdnik]
    )
    sketch.happens("crossing_fault", km=faulty.km)
    return ""


@twist(driver="crossing_is_checked fault_is_reported")
def _fault_to_find(sketch: Sketch) -> str:
    left = {sketch.line.places[position].name for position in sketch.route[:-1]}
    crossings = (c for section in sketch.sections for c in sketch.line.crossings_in(section))
    needs(sketch.opposing is None)
    sketch.happens(
        "crossing_fault",
        km=sketch.chance.choice([c for c in crossings if left & set(c.checked_at)]).km,
        unseen=True,
    )
    return ""


@twist(dispatcher="keepers_hear_first caution_when_keeper_is_unreachable")
def _keeper(sketch: Sketch) -> str:
    needs(any(c.keeper for section in sketch.sections for c in sketch.line.crossings_in(section)))
    if sketch.chance.random() < 0.6:
        sketch.happens("keeper_unreachable")
    return "V úseku jsou závory, které obsluhuje závorář."


def _switch_trouble(what: str, rule: str) -> None:
    @twist(dispatcher=rule, driver="doubtful_switch_is_checked")
    def _add(sketch: Sketch) -> str:
        sketch.happens(what, at=sketch.dopravna(has_switches).name)
        return ""


_switch_trouble("key_lost", "told_of_lost_key")
_switch_trouble("switch_damaged", "told_of_damaged_switch")
_switch_trouble("spare_keys_out", "told_of_spare_keys")
_switch_trouble("main_keys_overdue", "told_of_keys_left_behind")


@twist(
    dispatcher="told_of_dark_switch_signal", driver="stop_at_dark_switch_signal fault_is_reported"
)
def _dark_signal(sketch: Sketch) -> str:
    place = sketch.dopravna(lambda p: p.switches is Switches.SELF_RESTORING)
    sketch.happens("switch_signal_dark", at=place.name, unseen=sketch.seat is Role.DRIVER)
    return ""


@twist(
    dispatcher="told_of_occupied_entry_track told_of_vehicles_in_dopravna",
    driver="on_sight_to_obstructed_track",
)
def _vehicles(sketch: Sketch) -> str:
    place = sketch.dopravna(has_switches)
    own = place.normal_track(sketch.route[1] - sketch.route[0])
    track = own if sketch.seat is Role.DRIVER else sketch.chance.choice(place.tracks)
    sketch.happens("vehicles_left", at=place.name, track=track)
    return ""
