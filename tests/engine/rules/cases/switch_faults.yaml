- rule: told_of_dark_switch_signal
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: switch_signal_dark, at: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{stop_before_switch: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_damaged_switch
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: switch_damaged, at: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{stop_before_switch: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_lost_key
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: key_lost, at: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{stop_before_switch: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_keys_left_behind
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: key_forgotten, at: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{stop_before_switch: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_spare_keys
  trains:
    - {number: 17502, at: Studená Lhotka}
  given:
    - {do: event, what: spare_keys_out, at: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17502, parts: [{stop_before_switch: Vranětice}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}

- rule: told_of_spare_keys
  trains:
    - {number: 17502, at: Javorec}
  given:
    - {do: event, what: spare_keys_out, at: Javorec}
  broken_by:
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}
  kept_by:
    - {do: event, what: spare_keys_back, at: Javorec}
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}

- rule: told_of_dark_switch_signal
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17503, at: Vranětice}
  given:
    - {do: event, what: switch_signal_dark, at: Vranětice}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: request, train: 17503, to: Studená Lhotka}
    - {do: grant, train: 17503, to: Studená Lhotka}

- rule: doubtful_switch_is_checked
  trains:
    - {number: 17502, at: Kamenný Brod}
  given:
    - {do: event, what: key_lost, at: Javorec}
    - {do: order, train: 17502, parts: [{stop_before_switch: Javorec}]}
    - {do: request, train: 17502, to: Javorec}
    - {do: grant, train: 17502, to: Javorec}
    - {do: depart, train: 17502}
  broken_by:
    - {do: arrive, train: 17502}
  kept_by:
    - {do: stop, train: 17502, before: switch}
    - {do: arrive, train: 17502}

- rule: doubtful_switch_is_checked
  strict: true
  trains:
    - {number: 17502, at: Javorec}
  given:
    - {do: event, what: key_lost, at: Javorec}
    - {do: order, train: 17502, parts: [{stop_before_switch: Javorec}]}
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}
  broken_by:
    - {do: depart, train: 17502}
  kept_by:
    - {do: set_switches, train: 17502}
    - {do: depart, train: 17502}

- rule: stop_at_dark_switch_signal
  trains:
    - {number: 17501, at: Lipnov, running: true}
  given:
    - {do: event, what: switch_signal_dark, at: Olšinky, unseen: true}
  broken_by:
    - {do: arrive, train: 17501}
  kept_by:
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}

- rule: fault_is_reported
  trains:
    - {number: 17501, at: Lipnov, running: true}
  given:
    - {do: event, what: switch_signal_dark, at: Olšinky, unseen: true}
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: report_fault, train: 17501}
    - {do: depart, train: 17501}

- rule: told_of_keys_left_behind
  trains:
    - {number: 17501, at: Studená Lhotka, tracks: {Javorec: 2}}
    - {number: 17502, at: Kamenný Brod}
  given:
    - {do: event, what: key_forgotten, at: Javorec}
    - {do: order, train: 17502, parts: [{stop_before_switch: Javorec}]}
    - {do: request, train: 17501}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: stop, train: 17502, before: switch}
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: grant, train: 17501}
