- rule: second_train_stops_at_board
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, running: true, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  broken_by:
    - {do: stop, train: 17502, before: switch, on_sight: true}
  kept_by:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: set_switches, train: 17502, by: 17501}
    - {do: call_in, train: 17502, by: 17501}
    - {do: arrive, train: 17502}

- rule: second_train_waits_for_call
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, running: true, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: stop, train: 17502, before: board}
  broken_by:
    - {do: stop, train: 17502, before: switch, on_sight: true, time: "08:04"}
  kept_by:
    - {do: stop, train: 17502, before: switch, on_sight: true, time: "08:05"}

- rule: uncalled_train_enters_with_care
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, running: true, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: stop, train: 17502, before: board}
  broken_by:
    - {do: stop, train: 17502, before: switch, time: "08:06"}
  kept_by:
    - {do: stop, train: 17502, before: switch, on_sight: true, time: "08:06"}
    - {do: set_switches, train: 17502}
    - {do: arrive, train: 17502, on_sight: true}

- rule: late_first_train_enters_on_sight
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, meets: {Javorec: [17502]}, times: {Studená Lhotka: "08:00"}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}, second_at: [Javorec], times: {Kamenný Brod: "08:05"}}
  broken_by:
    - {do: arrive, train: 17501, time: "08:15"}
  kept_by:
    - {do: arrive, train: 17501, time: "08:14"}

- rule: call_in_only_when_ready
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, running: true, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: stop, train: 17502, before: board}
  broken_by:
    - {do: call_in, train: 17502, by: 17501}
  kept_by:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: set_switches, train: 17502, by: 17501}
    - {do: call_in, train: 17502, by: 17501}

- rule: one_first_and_one_second
  strict: true
  trains:
    - {number: 17501, at: Studená Lhotka, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}, tracks: {Javorec: 2}}
  given:
    - {do: request, train: 17501, to: Javorec}
    - {do: grant, train: 17501, to: Javorec}
  broken_by:
    - {do: request, train: 17502, to: Javorec}
    - {do: grant, train: 17502, to: Javorec}
  kept_by:
    - {do: order, train: 17502, parts: [{track: 2, at: Javorec, act_as: second}]}
    - {do: request, train: 17502, to: Javorec}
    - {do: grant, train: 17502, to: Javorec}

- rule: needless_stop_is_lifted
  strict: true
  trains:
    - {number: 17501, at: Studená Lhotka, second_at: [Javorec]}
  broken_by:
    - {do: request, train: 17501, to: Javorec}
    - {do: grant, train: 17501, to: Javorec}
  kept_by:
    - {do: order, train: 17501, parts: [{no_stop_at_board: Javorec}]}
    - {do: request, train: 17501, to: Javorec}
    - {do: grant, train: 17501, to: Javorec}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- rule: first_driver_stays_for_second
  trains:
    - {number: 17501, at: Studená Lhotka, to: Javorec, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, running: true, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
  broken_by:
    - {do: end_duty, train: 17501}
  kept_by:
    - {do: set_switches, train: 17502, by: 17501}
    - {do: call_in, train: 17502, by: 17501}
    - {do: arrive, train: 17502}
    - {do: end_duty, train: 17501}

# Article 401: duty may end early while the second train has not left the neighbouring dopravna.
- rule: first_driver_stays_for_second
  trains:
    - {number: 17501, at: Studená Lhotka, to: Javorec, running: true, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17502}
  broken_by:
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: end_duty, train: 17501}
  kept_by:
    - {do: end_duty, train: 17501}
    - {do: order, train: 17502, parts: [{no_stop_at_board: Javorec}]}
    - {do: grant, train: 17502}

- rule: one_first_and_one_second
  trains:
    - {number: 17501, at: Javorec, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  given:
    - {do: request, train: 17502}
  broken_by:
    - {do: order, train: 17502, parts: [{track: 2, at: Javorec, act_as: first}]}
    - {do: grant, train: 17502}
  kept_by:
    - {do: grant, train: 17502}

- rule: call_in_only_when_ready
  line: brezova
  trains:
    - {number: 17501, at: Střížovky}
    - {number: 17502, at: Střížovky, second_at: [Střížovky], tracks: {Střížovky: 2}}
    - {number: 17504, at: Malý Újezdec, second_at: [Střížovky], tracks: {Střížovky: 3}, running: true}
  given:
    - {do: stop, train: 17504, before: board}
    - {do: set_switches, train: 17504, by: 17501}
  broken_by:
    - {do: call_in, train: 17504, by: 17502}
  kept_by:
    - {do: call_in, train: 17504, by: 17501}
