- rule: told_of_faulty_crossing
  trains:
    - {number: 17502, at: Vranětice}
    - {number: 17501, at: Studená Lhotka}
  given:
    - {do: event, what: crossing_fault, km: 8.3}
  broken_by:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
  kept_by:
    - {do: request, train: 17501, to: Javorec}
    - {do: grant, train: 17501, to: Javorec}
    - {do: order, train: 17502, parts: [{caution_km: 8.3}]}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}

- rule: told_of_faulty_crossing
  trains:
    - {number: 17501, at: Lipnov}
  given:
    - {do: event, what: crossing_fault, km: 8.3}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{caution_km: 8.3}]}
    - {do: grant, train: 17501}

- rule: keepers_hear_first
  line: hradistany
  trains:
    - {number: 17502, at: Bukovka}
  given:
    - {do: request, train: 17502}
  broken_by:
    - {do: grant, train: 17502}
  kept_by:
    - {do: warn_keepers, train: 17502}
    - {do: grant, train: 17502}

- rule: caution_when_keeper_is_unreachable
  line: hradistany
  trains:
    - {number: 17502, at: Bukovka}
  given:
    - {do: event, what: keeper_unreachable}
  broken_by:
    - {do: request, train: 17502, to: Hradišťany}
    - {do: grant, train: 17502, to: Hradišťany}
  kept_by:
    - {do: order, train: 17502, parts: [{caution_km: 2.6}]}
    - {do: request, train: 17502, to: Hradišťany}
    - {do: grant, train: 17502, to: Hradišťany}

- rule: crossing_is_checked
  line: hradistany
  trains:
    - {number: 17501, at: Černá Pila}
  given:
    - {do: request, train: 17501, to: Zadní Mlýny}
    - {do: grant, train: 17501, to: Zadní Mlýny}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: check_crossing, train: 17501}
    - {do: depart, train: 17501}

- rule: caution_is_kept
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: order, train: 17501, parts: [{caution_km: 8.3}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  broken_by:
    - {do: depart, train: 17501, ignore_caution: true}
  kept_by:
    - {do: depart, train: 17501}

- rule: caution_when_keeper_is_unreachable
  line: hradistany
  trains:
    - {number: 17501, at: Hradišťany}
  broken_by:
    - {do: event, what: keeper_unreachable}
    - {do: warn_keepers, train: 17501}
    - {do: grant, train: 17501}
  kept_by:
    - {do: warn_keepers, train: 17501}
    - {do: event, what: keeper_unreachable}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}

- rule: caution_is_kept
  line: hradistany
  trains:
    - {number: 17501, at: Černá Pila}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: event, what: crossing_fault, km: 10.1, unseen: true}
    - {do: event, what: phone_down}
    - {do: check_crossing, train: 17501}
  broken_by:
    - {do: depart, train: 17501, ignore_caution: true}
  kept_by:
    - {do: depart, train: 17501}
