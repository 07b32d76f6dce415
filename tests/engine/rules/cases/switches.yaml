- rule: stop_for_another_track
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, tracks: {Javorec: 2}}
  broken_by:
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}
  kept_by:
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}

- rule: switch_is_secured
  trains:
    - {number: 17501, at: Studená Lhotka, running: true, tracks: {Javorec: 2}}
  given:
    - {do: stop, train: 17501, before: switch}
  broken_by:
    - {do: set_switches, train: 17501, secured: false}
  kept_by:
    - {do: set_switches, train: 17501}

- rule: each_driver_sets_own_entry
  trains:
    - {number: 17501, at: Olšinky, running: true, tracks: {Vranětice: 2}}
    - {number: 17502, at: Vranětice, tracks: {Vranětice: 1}}
  given:
    - {do: stop, train: 17501, before: switch}
  broken_by:
    - {do: set_switches, train: 17501, by: 17502}
  kept_by:
    - {do: set_switches, train: 17501}

- rule: exit_switches_are_set
  trains:
    - {number: 17501, at: Javorec, tracks: {Javorec: 2}}
  given:
    - {do: announce, train: 17501}
    - {do: request, train: 17501, to: Kamenný Brod}
    - {do: grant, train: 17501, to: Kamenný Brod}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: set_switches, train: 17501}
    - {do: depart, train: 17501}

- rule: switches_are_locked_back
  trains:
    - {number: 17501, at: Olšinky, running: true, tracks: {Vranětice: 2}}
  given:
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: restore_switches, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- rule: switches_are_locked_back
  trains:
    - {number: 17501, at: Javorec, tracks: {Javorec: 2}}
  given:
    - {do: announce, train: 17501}
    - {do: request, train: 17501, to: Kamenný Brod}
    - {do: grant, train: 17501, to: Kamenný Brod}
    - {do: set_switches, train: 17501}
    - {do: depart, train: 17501}
  broken_by:
    - {do: arrive, train: 17501}
  kept_by:
    - {do: restore_switches, train: 17501}
    - {do: arrive, train: 17501}
