- rule: opposing_drivers_know_of_extra
  trains:
    - {number: 17502, at: Studená Lhotka, extra: true, meets: {Vranětice: [17501]}}
    - {number: 17501, at: Lipnov}
  broken_by:
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
  kept_by:
    - {do: order, train: 17501, parts: [{extra_train: 17502}, {cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
    - {do: grant, train: 17501, to: Olšinky}

- rule: told_of_extra_train_ahead
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Javorec, extra: true, meets: {Vranětice: [17501]}}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: order, train: 17501, parts: [{extra_train: 17502}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}

- rule: station_knows_of_extra
  strict: true
  trains:
    - {number: 17501, at: Lipnov, to: Olšinky, extra: true, tracks: {Olšinky: 1}}
    - {number: 17502, at: Kamenný Brod}
  given:
    - {do: order, train: 17502, parts: [{extra_train: 17501}]}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: notify_station, train: 17501, about: extra}
    - {do: grant, train: 17501}

- rule: extra_has_its_tracks
  strict: true
  trains:
    - {number: 17501, at: Lipnov, to: Vranětice, extra: true, tracks: {Olšinky: 1}}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{track: 1, at: Vranětice}]}
    - {do: grant, train: 17501}

- rule: told_of_cancelled_train
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Vranětice: [17501]}}
  given:
    - {do: event, what: cancelled, train: 17502}
  broken_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: order, train: 17501, parts: [{cancelled_train: 17502}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}

- rule: told_of_cancelled_train
  trains:
    - {number: 17501, at: Lipnov, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Vranětice: [17501]}}
  given:
    - {do: event, what: cancelled, train: 17502}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: order, train: 17501, parts: [{cancelled_train: 17502}]}
    - {do: grant, train: 17501}
