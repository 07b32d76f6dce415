- rule: wait_for_opposing_trains
  trains:
    - {number: 17501, at: Olšinky, running: true, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, running: true, meets: {Vranětice: [17501]}}
  given:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
  broken_by:
    - {do: depart, train: 17502}
  kept_by:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
    - {do: depart, train: 17502}

- rule: ask_after_opposing_train
  trains:
    - {number: 17501, at: Javorec, running: true, meets: {Kamenný Brod: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Kamenný Brod: [17501]}}
  given:
    - {do: arrive, train: 17501}
  broken_by:
    - {do: request, train: 17502}
  kept_by:
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17502}

- rule: opposing_trains_reported_in
  trains:
    - {number: 17501, at: Olšinky, running: true, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, running: true, meets: {Vranětice: [17501]}}
  given:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: arrive, train: 17501}
    - {do: request, train: 17502}
  broken_by:
    - {do: grant, train: 17502}
  kept_by:
    - {do: report_arrival, train: 17501}
    - {do: grant, train: 17502}

- rule: wait_to_be_overtaken
  trains:
    - {number: 17501, at: Olšinky, tracks: {Olšinky: 2}, overtaken_by: {Olšinky: [17503]}}
    - {number: 17503, at: Lipnov, running: true, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: depart, train: 17501}
  kept_by:
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17503, to: Vranětice}
    - {do: grant, train: 17503, to: Vranětice}
    - {do: depart, train: 17503}
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17503, to: Studená Lhotka}
    - {do: grant, train: 17503, to: Studená Lhotka}
    - {do: depart, train: 17503}
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
    - {do: depart, train: 17501}

- rule: sequence_changes_by_order
  trains:
    - {number: 17501, at: Olšinky, tracks: {Olšinky: 2}, overtaken_by: {Olšinky: [17503]}}
    - {number: 17503, at: Lipnov, running: true, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17503, to: Vranětice}
    - {do: grant, train: 17503, to: Vranětice}
    - {do: depart, train: 17503}
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17503, to: Studená Lhotka}
    - {do: grant, train: 17503, to: Studená Lhotka}
    - {do: depart, train: 17503}
    - {do: arrive, train: 17503}
    - {do: report_arrival, train: 17503}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}

- rule: meet_only_where_allowed
  trains:
    - {number: 17501, at: Olšinky, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Studená Lhotka, track: 1, other_track: 1}]}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}

- rule: meet_only_where_allowed
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Javorec}
  given:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  broken_by:
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}
  kept_by:
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Javorec}
    - {do: grant, train: 17501, to: Javorec}

- rule: both_drivers_are_told
  trains:
    - {number: 17501, at: Olšinky, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  given:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 2, other_track: 1}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: meeting_is_arranged
  strict: true
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17502, at: Vranětice}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 2, other_track: 1}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}

- rule: crossing_in_station_is_agreed
  strict: true
  trains:
    - {number: 17501, at: Javorec, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Kamenný Brod}]}
  kept_by:
    - {do: notify_station, train: 17501, about: crossing}
    - {do: order, train: 17501, parts: [{cross: 17502, at: Kamenný Brod}]}

- rule: station_moves_meeting_only_to_itself  # only from the neighbouring dopravna
  trains:
    - {number: 17501, at: Studená Lhotka, meets: {Studená Lhotka: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Studená Lhotka: [17501]}}
  broken_by:
    - {do: event, what: phone_down}
    - {do: order, train: 17502, parts: [{cross: 17501, at: Kamenný Brod}], by: Kamenný Brod}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Kamenný Brod}]}

- rule: station_moves_meeting_only_to_itself
  trains:
    - {number: 17501, at: Javorec, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Kamenný Brod}], by: Kamenný Brod}
  kept_by:
    - {do: event, what: phone_down}
    - {do: order, train: 17501, parts: [{cross: 17502, at: Kamenný Brod}], by: Kamenný Brod}

- rule: meet_only_where_allowed
  trains:
    - {number: 17501, at: Studená Lhotka}
    - {number: 17503, at: Vranětice}
  given:
    - {do: order, train: 17503, parts: [{on_sight: Studená Lhotka, behind: 17501}]}
    - {do: request, train: 17503}
  broken_by:
    - {do: grant, train: 17503}
  kept_by:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: grant, train: 17503}
