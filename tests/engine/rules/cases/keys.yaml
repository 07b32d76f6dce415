- rule: zmocneni_or_pilot
  trains:
    - {number: 17502, at: Kamenný Brod, zmocneni: none}
  given:
    - {do: request, train: 17502, to: Javorec}
    - {do: grant, train: 17502, to: Javorec}
  broken_by:
    - {do: depart, train: 17502}
  kept_by:
    - {do: event, what: pilot_joins, train: 17502}
    - {do: depart, train: 17502}

- rule: keys_only_to_the_authorised
  trains:
    - {number: 17502, at: Kamenný Brod, zmocneni: no_keys, keys: false}
    - {number: 17504, at: Kamenný Brod, keys: false}
  broken_by:
    - {do: hand_keys, train: 17502}
  kept_by:
    - {do: hand_keys, train: 17504}

- rule: keys_go_with_the_train
  strict: true
  trains:
    - {number: 17501, at: Lipnov, keys: false}
  given:
    - {do: grant, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: hand_keys, train: 17501}
    - {do: depart, train: 17501}
