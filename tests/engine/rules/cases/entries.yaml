- rule: enter_the_assigned_track
  trains:
    - {number: 17501, at: Olšinky, running: true, tracks: {Vranětice: 2}}
  broken_by:
    - {do: stop, train: 17501, before: switch}
    - {do: arrive, train: 17501}
  kept_by:
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}

- rule: track_change_is_told
  line: brezova
  trains:
    - {number: 17501, at: Dubnice, meets: {Střížovky: [17502]}}
    - {number: 17502, at: Malý Újezdec, meets: {Střížovky: [17501]}, tracks: {Střížovky: 2}, second_at: [Střížovky]}
  given:
    - {do: order, train: 17501, parts: [{track: 3, at: Střížovky}]}
  broken_by:
    - {do: request, train: 17502, to: Střížovky}
    - {do: grant, train: 17502, to: Střížovky}
  kept_by:
    - {do: order, train: 17502, parts: [{track: 3, at: Střížovky, of: 17501}]}
    - {do: request, train: 17502, to: Střížovky}
    - {do: grant, train: 17502, to: Střížovky}
    - {do: request, train: 17501, to: Střížovky}
    - {do: grant, train: 17501, to: Střížovky}

- rule: opposing_trains_on_separate_tracks
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Vranětice, meets: {Vranětice: [17501]}}
  given:
    - {do: order, train: 17501, parts: [{track: 2, at: Vranětice}]}
    - {do: order, train: 17502, parts: [{track: 2, at: Vranětice, of: 17501}]}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: order, train: 17501, parts: [{occupied_track: Vranětice}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}

- rule: late_order_keeps_tracks_apart
  line: brezova
  trains:
    - {number: 17501, at: Dubnice, meets: {Střížovky: [17502]}, second_at: [Střížovky]}
    - {number: 17502, at: Střížovky, meets: {Střížovky: [17501]}, tracks: {Střížovky: 2}}
  given:
    - {do: request, train: 17501, to: Střížovky}
    - {do: grant, train: 17501, to: Střížovky}
  broken_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Střížovky}]}
  kept_by:
    - {do: order, train: 17501, parts: [{track: 3, at: Střížovky}]}

- rule: told_of_occupied_entry_track
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: vehicles_left, at: Vranětice, track: 2}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{occupied_track: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_vehicles_in_dopravna
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: vehicles_left, at: Vranětice, track: 1}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{vehicles_on: 1, at: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: on_sight_to_obstructed_track
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: event, what: vehicles_left, at: Vranětice, track: 1}
    - {do: order, train: 17501, parts: [{occupied_track: Vranětice}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
    - {do: depart, train: 17501}
  broken_by:
    - {do: arrive, train: 17501}
  kept_by:
    - {do: arrive, train: 17501, on_sight: true}

- rule: on_sight_to_obstructed_track
  line: hradistany
  trains:
    - {number: 17501, at: Bukovka, running: true, tracks: {Černá Pila: 3}}
  given:
    - {do: stop, train: 17501, before: switch, on_sight: true}
    - {do: set_switches, train: 17501}
  broken_by:
    - {do: arrive, train: 17501}
  kept_by:
    - {do: arrive, train: 17501, on_sight: true}

- rule: on_sight_behind_train
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17503, at: Olšinky}
  given:
    - {do: order, train: 17503, parts: [{on_sight: Vranětice, behind: 17501}]}
    - {do: request, train: 17503, to: Vranětice}
    - {do: grant, train: 17503, to: Vranětice}
    - {do: depart, train: 17503}
  broken_by:
    - {do: arrive, train: 17503}
  kept_by:
    - {do: arrive, train: 17503, on_sight: true}

- rule: on_sight_from_the_board
  line: brezova
  trains:
    - {number: 17501, at: Dubnice, tracks: {Střížovky: 4}, running: true}
  broken_by:
    - {do: stop, train: 17501, before: switch}
  kept_by:
    - {do: stop, train: 17501, before: switch, on_sight: true}

- rule: told_of_vehicles_in_dopravna
  line: brezova
  trains:
    - {number: 17501, at: Dubnice}
  given:
    - {do: event, what: vehicles_left, at: Střížovky, track: 2}
    - {do: order, train: 17501, parts: [{vehicles_on: 2, at: Střížovky}]}
    - {do: event, what: vehicles_left, at: Střížovky, track: 3}
    - {do: request, train: 17501}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{vehicles_on: 3, at: Střížovky}]}
    - {do: grant, train: 17501}
