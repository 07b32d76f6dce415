# What changes between a consent and the departure on it.

- rule: told_of_faulty_crossing
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: event, what: crossing_fault, km: 8.3}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{caution_km: 8.3}]}
    - {do: depart, train: 17501}

# Nobody could have told the driver.
- rule: told_of_dark_switch_signal
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
  broken_by:
    - {do: event, what: switch_signal_dark, at: Vranětice}
    - {do: depart, train: 17501}
  kept_by:
    - {do: event, what: phone_down}
    - {do: event, what: switch_signal_dark, at: Vranětice}
    - {do: depart, train: 17501}

- rule: both_drivers_are_told
  trains:
    - {number: 17501, at: Lipnov, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Vranětice: [17501]}}
  given:
    - {do: grant, train: 17501}
    - {do: order, train: 17502, parts: [{cross: 17501, at: Olšinky, track: 2, other_track: 1}]}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Olšinky, track: 1, other_track: 2}]}
    - {do: depart, train: 17501}

- rule: consent_before_departure
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: request, train: 17501, leaving: "08:08"}
    - {do: refuse, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}

# A consent taken back frees the section, unless the train has already left on it.
- rule: section_is_free
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17502, at: Vranětice}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: request, train: 17502}
  broken_by:
    - {do: depart, train: 17501}
    - {do: withdraw, train: 17501}
    - {do: grant, train: 17502}
  kept_by:
    - {do: withdraw, train: 17501}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}

- rule: late_order_keeps_tracks_apart
  trains:
    - {number: 17501, at: Olšinky, running: true}
  given:
    - {do: event, what: vehicles_left, at: Vranětice, track: 2}
    - {do: stop, train: 17501, before: board}
  broken_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Vranětice}]}
  kept_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Vranětice}, {occupied_track: Vranětice}]}
