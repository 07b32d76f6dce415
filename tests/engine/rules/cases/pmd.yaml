- rule: pmd_follows_nobody
  trains:
    - {number: 17502, at: Vranětice, running: true}
    - {number: 17504, at: Vranětice}
  broken_by:
    - {do: allow_pmd, train: 17504, to: Olšinky, until: "08:30"}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: allow_pmd, train: 17504, to: Olšinky, until: "08:30"}

- rule: pmd_to_nearest_place
  trains:
    - {number: 17501, at: Vranětice}
  broken_by:
    - {do: allow_pmd, train: 17501, to: Javorec, until: "08:30"}
  kept_by:
    - {do: allow_pmd, train: 17501, to: Olšinky, until: "08:30"}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}

- rule: pmd_ends_in_time
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_pmd, train: 17501, to: Studená Lhotka, until: "08:30"}
    - {do: depart, train: 17501}
  broken_by:
    - {do: arrive, train: 17501, time: "08:31"}
  kept_by:
    - {do: arrive, train: 17501, time: "08:30"}

- rule: no_pmd_when_cut_off
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: allow_pmd, train: 17501, to: Studená Lhotka, until: "08:30"}
    - {do: event, what: phone_down}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: event, what: phone_up}
    - {do: depart, train: 17501}

- rule: pmd_has_its_track
  strict: true
  trains:
    - {number: 17501, at: Olšinky, to: Vranětice, pmd: true}
  broken_by:
    - {do: allow_pmd, train: 17501, to: Vranětice, until: "08:30"}
  kept_by:
    - {do: allow_pmd, train: 17501, to: Vranětice, until: "08:30", track: 2}

- rule: meeting_is_arranged
  trains:
    - {number: 17501, at: Olšinky, to: Vranětice, pmd: true}
    - {number: 17502, at: Vranětice}
  broken_by:
    - {do: allow_pmd, train: 17501, to: Vranětice, until: "08:30"}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 2, other_track: 1}]}
    - {do: allow_pmd, train: 17501, to: Vranětice, until: "08:30"}
