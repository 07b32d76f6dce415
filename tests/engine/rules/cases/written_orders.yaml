- rule: dictate_only_at_standstill
  trains:
    - {number: 17502, at: Kamenný Brod, running: true}
  broken_by:
    - {do: order, train: 17502, parts: [{caution_km: 8.3}]}
  kept_by:
    - {do: stop, train: 17502, before: board}
    - {do: order, train: 17502, parts: [{caution_km: 8.3}]}

- rule: places_in_running_order
  trains:
    - {number: 17502, at: Kamenný Brod}
  broken_by:
    - {do: order, train: 17502, parts: [{no_report_at: [Vranětice, Studená Lhotka]}]}
  kept_by:
    - {do: order, train: 17502, parts: [{no_report_at: [Studená Lhotka, Vranětice]}]}

- rule: order_says_who_is_first
  trains:
    - {number: 17501, at: Studená Lhotka, meets: {Kamenný Brod: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Kamenný Brod: [17501]}}
  broken_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Javorec, track: 2, other_track: 1}]}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Javorec, track: 2, other_track: 1, act_as: second}]}

- rule: order_says_no_more_than_applies
  trains:
    - {number: 17501, at: Lipnov, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Lipnov, track: 2, other_track: 1}]}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Lipnov}]}

- rule: order_gives_each_train_a_track
  trains:
    - {number: 17501, at: Olšinky, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 2, other_track: 2}]}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}

- rule: order_gives_each_train_a_track
  trains:
    - {number: 17501, at: Olšinky, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{track: 3, at: Vranětice}]}
  kept_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Vranětice}]}

- rule: both_orders_agree
  trains:
    - {number: 17501, at: Studená Lhotka, meets: {Kamenný Brod: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Kamenný Brod: [17501]}}
  given:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Javorec, track: 1, other_track: 2, act_as: first}]}
  broken_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Javorec, track: 2, other_track: 1, act_as: first}]}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Javorec, track: 2, other_track: 1, act_as: second}]}

- rule: both_orders_agree
  trains:
    - {number: 17501, at: Olšinky, meets: {Olšinky: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Olšinky: [17501]}}
  given:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
  broken_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 1, other_track: 2}]}
  kept_by:
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 2, other_track: 1}]}
