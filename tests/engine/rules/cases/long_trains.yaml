- rule: report_matches_the_tail
  trains:
    - {number: 17502, at: Studená Lhotka, running: true, long: true}
  given:
    - {do: arrive, train: 17502, tail: line}
  broken_by:
    - {do: report_arrival, train: 17502}
  kept_by:
    - {do: report_line_occupied, train: 17502}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
    - {do: depart, train: 17502}
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}

- rule: throat_is_reported_clear
  trains:
    - {number: 17501, at: Olšinky, long: true, running: true, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, running: true, meets: {Vranětice: [17501]}}
  given:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: arrive, train: 17501, tail: throat}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  broken_by:
    - {do: depart, train: 17501}
    - {do: request, train: 17502}
  kept_by:
    - {do: depart, train: 17501}
    - {do: report_cleared, train: 17501, by: 17502}
    - {do: request, train: 17502}

- rule: no_consent_over_fouled_throat
  trains:
    - {number: 17501, at: Olšinky, long: true, running: true, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, running: true, meets: {Vranětice: [17501]}}
  given:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: arrive, train: 17501, tail: throat}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  broken_by:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
  kept_by:
    - {do: depart, train: 17501}
    - {do: report_cleared, train: 17501, by: 17502}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}

- rule: station_knows_of_long_train
  strict: true
  trains:
    - {number: 17501, at: Vranětice, long: true}
  broken_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  kept_by:
    - {do: notify_station, train: 17501, about: long}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}

# A consent given back frees the section ahead, not the one in which the tail stands.
- rule: section_is_free
  trains:
    - {number: 17501, at: Olšinky, long: true, running: true}
    - {number: 17503, at: Olšinky, tracks: {Vranětice: 2}}
  given:
    - {do: arrive, train: 17501, tail: line}
    - {do: report_line_occupied, train: 17501}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: decline, train: 17501}
    - {do: request, train: 17503}
  broken_by:
    - {do: grant, train: 17503}
  kept_by:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: grant, train: 17503}

- rule: previous_arrival_is_reported
  trains:
    - {number: 17501, at: Olšinky, long: true, running: true, reports_at: [Vranětice, Javorec]}
  given:
    - {do: arrive, train: 17501, tail: line}
    - {do: report_line_occupied, train: 17501}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: report_previous_arrival, train: 17501}
    - {do: depart, train: 17501}

# Article 480: vehicles left in shunting shorten the train, and its arrival is then reported.
- rule: report_matches_the_tail
  trains:
    - {number: 17501, at: Olšinky, long: true, running: true}
  given:
    - {do: arrive, train: 17501, tail: line}
    - {do: report_line_occupied, train: 17501}
    - {do: allow_shunting, train: 17501, until: "08:30"}
    - {do: shunt, train: 17501}
  broken_by:
    - {do: end_shunting, train: 17501, vehicles_on: 2, tail: line}
    - {do: report_arrival, train: 17501}
  kept_by:
    - {do: end_shunting, train: 17501, vehicles_on: 2}
    - {do: report_arrival, train: 17501}
