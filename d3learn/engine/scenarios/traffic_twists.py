"""Traffic and work that the generator can add, and the rules that each puts to the test."""

from d3learn.engine.rules import Role
from d3learn.engine.scenarios.sketch import (
    READ_BACK,
    Sketch,
    has_switches,
    meeting_place,
    needs,
    opposing_of,
    twist,
)

_LATE = "delay_is_reported missed_departure_is_reported request_in_time"


@twist(driver=_LATE + " late_first_train_enters_on_sight", station=_LATE)
def _own_delay(sketch: Sketch) -> str:
    sketch.happens("delay", train=sketch.hero["number"], minutes=sketch.chance.randint(5, 12))
    return ""


@twist(
    dispatcher="both_drivers_are_told both_orders_agree order_gives_each_train_a_track "
    "order_says_who_is_first order_says_no_more_than_applies meet_only_where_allowed "
    "dictate_only_at_standstill crossing_in_station_is_agreed track_change_is_told "
    "opposing_trains_on_separate_tracks one_first_and_one_second tracks_in_words",
    driver=READ_BACK + " second_train_waits_for_call uncalled_train_enters_with_care",
)
def _opposing_delay(sketch: Sketch) -> str:
    sketch.happens(
        "delay", train=opposing_of(sketch)["number"], minutes=sketch.chance.randint(12, 35)
    )
    return "Ne všechny vlaky pojedou včas."


@twist(
    driver="second_train_stops_at_board call_in_only_when_ready each_driver_sets_own_entry "
    "first_driver_stays_for_second"
)
def _banned_entries(sketch: Sketch) -> str:
    place = meeting_place(sketch)
    needs(place.orders_entries)
    return f"Současné vjezdy jsou {place.at} zakázány."


@twist(
    dispatcher="opposing_drivers_know_of_extra station_knows_of_extra extra_has_its_tracks",
    driver=READ_BACK,
)
def _extra_train(sketch: Sketch) -> str:
    opposing_of(sketch)["extra"] = True
    return "Na trať má vyjet mimořádný vlak."


@twist(
    dispatcher="told_of_cancelled_train needless_stop_is_lifted",
    driver=READ_BACK,
    station=READ_BACK,
)
def _cancellation(sketch: Sketch) -> str:
    sketch.happens("cancelled", train=opposing_of(sketch)["number"])
    return ""


@twist(
    dispatcher="following_train_is_protected section_is_free sequence_changes_by_order",
    driver="on_sight_behind_train",
)
def _train_ahead(sketch: Sketch) -> str:
    needs(len(sketch.route) > 2 and sketch.opposing is None)
    ahead = sketch.line.places[sketch.route[1]].name
    leaving = sketch.hero["times"][sketch.origin.name]
    sketch.more.append(
        {"number": sketch.hero["number"] - 2, "at": ahead, "times": {ahead: leaving}}
    )
    return "Vlaky jedou těsně za sebou."


@twist(
    driver="enter_the_assigned_track stop_for_another_track switch_is_secured "
    "exit_switches_are_set switches_are_locked_back"
)
def _another_track(sketch: Sketch) -> str:
    met = meeting_place(sketch) if sketch.opposing else None
    place = sketch.dopravna(lambda p: has_switches(p) and p != met)
    own = place.normal_track(sketch.route[1] - sketch.route[0])
    sketch.hero["tracks"] = {
        place.name: sketch.chance.choice([t for t in place.all_tracks if t != own])
    }
    return ""


@twist(
    dispatcher="no_train_towards_shunting no_shunting_before_train one_driver_shunts "
    "neighbouring_shunting_is_limited",
    driver="consent_before_shunting end_of_shunting_is_reported shunting_ends_in_time "
    "departing_train_clears_first no_shunting_when_cut_off",
)
def _shunting(sketch: Sketch) -> str:
    goal = sketch.line.places[sketch.route[-1]]
    place = sketch.dopravna(lambda p: has_switches(p) and p != goal)
    sketch.hero["shunts"] = {place.name: sketch.chance.randint(4, 10)}
    return f"Vlak {sketch.hero['number']} bude {place.at} posunovat."


@twist(
    dispatcher="line_is_cleared_only_where_allowed",
    driver="siding_is_locked consent_to_leave_siding",
)
def _siding(sketch: Sketch) -> str:
    siding = sketch.chance.choice(
        [s for s in sketch.line.sidings if sketch.line.section_at(s.km) in sketch.sections]
    )
    sketch.hero["serves"] = siding.name
    how = "uvolní" if siding.clears_line else "neuvolní"
    return f"Vlak {sketch.hero['number']} má práci {siding.at} a traťovou kolej přitom {how}."


@twist(
    dispatcher="no_consent_over_fouled_throat station_knows_of_long_train",
    driver="report_matches_the_tail",
)
def _long_train(sketch: Sketch) -> str:
    goal = sketch.line.places[sketch.route[-1]]
    place = sketch.dopravna(lambda p: p != goal and not p.orders_entries)
    sketch.hero |= {"long": True, "tails": {place.name: sketch.chance.choice(["line", "throat"])}}
    return f"Vlak {sketch.hero['number']} je dlouhý."


@twist(driver="throat_is_reported_clear")
def _long_opposing_train(sketch: Sketch) -> str:
    place, opposing = meeting_place(sketch), opposing_of(sketch)
    needs(
        not place.is_station
        and not place.orders_entries
        and opposing["at"] != place.name
        and "long" not in sketch.hero
    )
    opposing |= {"long": True, "tails": {place.name: "throat"}}
    return ""


@twist(
    dispatcher="no_consent_without_contact",
    driver="stay_when_cut_off",
    station="stay_when_cut_off station_stands_in_only_when_cut_off",
)
def _lost_contact(sketch: Sketch) -> str:
    sketch.happens("phone_down")
    sketch.happens(
        "phone_up", time=sketch.hero["times"][sketch.origin.name] + sketch.chance.randint(4, 12)
    )
    return ""


@twist(
    dispatcher="close_only_free_track no_train_onto_closed_track "
    "waiting_trains_know_of_closure open_only_after_works told_that_closure_ended"
)
def _closure(sketch: Sketch) -> str:
    between = [sketch.line.places[position].name for position in sorted(sketch.route[:2])]
    sketch.happens("closure_due", between=between)
    sketch.happens(
        "works_finished",
        between=between,
        time=sketch.hero["times"][sketch.origin.name] + sketch.chance.randint(5, 15),
    )
    return "Nejdřív proveďte plánovanou výluku."


@twist(dispatcher="pmd_follows_nobody pmd_to_nearest_place meeting_is_arranged")
def _pmd(sketch: Sketch) -> str:
    needs(sketch.opposing is None and not sketch.origin.is_station and has_switches(sketch.origin))
    name, to = sketch.origin.name, sketch.line.places[sketch.route[1]].name
    sketch.more.append(
        {
            "number": 99000,
            "at": name,
            "to": to,
            "pmd": True,
            "times": {name: sketch.hero["times"][name] + 1},
        }
    )
    return "O jízdu požádá také traťový stroj jako PMD."


@twist(dispatcher="early_run_to_station_is_agreed")
def _early_run(sketch: Sketch) -> str:
    needs(
        sketch.opposing is None
        and not sketch.more
        and sketch.line.places[sketch.route[-1]].kind == "adjacent"
    )
    sketch.hero["early"] = 8
    sketch.hero["times"][sketch.origin.name] += 8
    return f"Vlak {sketch.hero['number']} je připraven dřív a chce jet s náskokem."


_KEYS = "keys_only_to_the_authorised keys_go_with_the_train keys_are_logged"


@twist(dispatcher=_KEYS, station=_KEYS, driver="zmocneni_or_pilot")
def _keys(sketch: Sketch) -> str:
    needs(sketch.origin.kind == ("adjacent" if sketch.seat is Role.STATION else "dispatching"))
    sketch.hero |= {"keys": False, "zmocneni": sketch.chance.choice(["no_keys", "none"])}
    sketch.happens(
        "pilot_joins",
        train=sketch.hero["number"],
        time=sketch.hero["times"][sketch.origin.name] + 2,
    )
    sketch.logbook = sketch.seat is not Role.DRIVER and sketch.opposing is None
    return "Zápisy vedete sami." if sketch.logbook else ""


@twist(dispatcher="calls_are_logged", driver="calls_are_logged", station="calls_are_logged")
def _logbook(sketch: Sketch) -> str:
    needs(sketch.opposing is None and not sketch.logbook)
    sketch.logbook = True
    return "Záznamové zařízení má poruchu, hovory zapisujte."


@twist(
    dispatcher="opposing_trains_reported_in request_is_no_report",
    driver="wait_for_opposing_trains ask_after_opposing_train",
    station="wait_for_opposing_trains ask_after_opposing_train",
)
def _careless_colleagues(sketch: Sketch) -> str:
    opposing = opposing_of(sketch)
    sketch.slips += (
        ["early_request", "request_without_report"]
        if sketch.seat is Role.DISPATCHER
        else ["false_consent"]
    )
    if sketch.seat is Role.DISPATCHER:
        sketch.happens("delay", train=opposing["number"], minutes=4)
    return ""


@twist(dispatcher="wrong_read_back_is_caught")
def _poor_hearing(sketch: Sketch) -> str:
    sketch.happens("key_lost", at=sketch.dopravna(has_switches).name)
    sketch.slips.append("wrong_read_back")
    return ""
