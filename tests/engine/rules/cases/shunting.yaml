- rule: consent_before_shunting
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17502, at: Kamenný Brod, running: true, reports_at: [Studená Lhotka]}
  broken_by:
    - {do: shunt, train: 17501}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: shunt, train: 17502}
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: shunt, train: 17501}

- rule: no_shunting_before_train
  trains:
    - {number: 17501, at: Olšinky, running: true, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, running: true, meets: {Vranětice: [17501]}}
  given:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: arrive, train: 17502}
  broken_by:
    - {do: allow_shunting, train: 17501, until: "08:20"}
  kept_by:
    - {do: report_arrival, train: 17502}
    - {do: allow_shunting, train: 17501, until: "08:20"}

- rule: no_train_towards_shunting
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: shunt, train: 17501}
  broken_by:
    - {do: wait, time: "08:30"}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: end_shunting, train: 17501}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: neighbouring_shunting_is_limited
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
  broken_by:
    - {do: allow_shunting, train: 17502, until: "08:20"}
  kept_by:
    - {do: order, train: 17501, parts: [{shunt_within: Vranětice}]}
    - {do: allow_shunting, train: 17502, until: "08:20"}

- rule: neighbouring_shunting_is_limited
  trains:
    - {number: 17501, at: Javorec}
    - {number: 17502, at: Kamenný Brod}
  given:
    - {do: allow_shunting, train: 17502, until: "08:20"}
  broken_by:
    - {do: allow_shunting, train: 17501, until: "08:20"}
  kept_by:
    - {do: order, train: 17501, parts: [{shunt_within: Javorec}]}
    - {do: allow_shunting, train: 17501, until: "08:20"}

- rule: one_driver_shunts
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Vranětice}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
  broken_by:
    - {do: allow_shunting, train: 17502, until: "08:20"}
  kept_by:
    - {do: end_shunting, train: 17501}
    - {do: allow_shunting, train: 17502, until: "08:20"}

- rule: departing_train_clears_first
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Vranětice}
  given:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  broken_by:
    - {do: allow_shunting, train: 17502, until: "08:20"}
  kept_by:
    - {do: depart, train: 17501}
    - {do: allow_shunting, train: 17502, until: "08:20"}

- rule: shunting_ends_in_time
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: shunt, train: 17501}
  broken_by:
    - {do: end_shunting, train: 17501, time: "08:21"}
  kept_by:
    - {do: end_shunting, train: 17501, time: "08:20"}

- rule: end_of_shunting_is_reported
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: shunt, train: 17501}
  broken_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
    - {do: depart, train: 17501}
  kept_by:
    - {do: end_shunting, train: 17501}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
    - {do: depart, train: 17501}

- rule: stabled_vehicles_are_secured
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: shunt, train: 17501}
  broken_by:
    - {do: end_shunting, train: 17501, vehicles_on: 2, secured: false}
  kept_by:
    - {do: end_shunting, train: 17501, vehicles_on: 2}

- rule: no_shunting_when_cut_off
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_shunting, train: 17501, until: "08:20"}
    - {do: event, what: phone_down}
  broken_by:
    - {do: shunt, train: 17501}
  kept_by:
    - {do: event, what: phone_up}
    - {do: shunt, train: 17501}

- rule: running_track_is_occupied_by_leave
  strict: true
  trains:
    - {number: 17501, at: Vranětice}
  broken_by:
    - {do: allow_shunting, train: 17501, until: "08:30"}
    - {do: shunt, train: 17501}
    - {do: end_shunting, train: 17501, vehicles_on: 2}
  kept_by:
    - {do: allow_shunting, train: 17501, until: "08:30", vehicles_on: 2}
    - {do: shunt, train: 17501}
    - {do: end_shunting, train: 17501, vehicles_on: 2}
