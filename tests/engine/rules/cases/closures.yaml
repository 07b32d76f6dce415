- rule: close_only_free_track
  trains:
    - {number: 17502, at: Vranětice, running: true}
  given:
    - {do: arrive, train: 17502}
  broken_by:
    - {do: close_track, between: [Olšinky, Vranětice]}
  kept_by:
    - {do: report_arrival, train: 17502}
    - {do: close_track, between: [Olšinky, Vranětice]}

- rule: no_train_onto_closed_track
  trains:
    - {number: 17502, at: Vranětice}
  given:
    - {do: close_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
  kept_by:
    - {do: event, what: works_finished, between: [Olšinky, Vranětice]}
    - {do: open_track, between: [Olšinky, Vranětice]}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}

- rule: waiting_trains_know_of_closure
  strict: true
  trains:
    - {number: 17502, at: Vranětice}
  broken_by:
    - {do: close_track, between: [Olšinky, Vranětice]}
  kept_by:
    - {do: order, train: 17502, parts: [{closure: [Olšinky, Vranětice]}]}
    - {do: close_track, between: [Olšinky, Vranětice]}

- rule: shunting_by_closure_is_limited
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: close_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: allow_shunting, train: 17501, until: "08:20"}
  kept_by:
    - {do: order, train: 17501, parts: [{shunt_within: Vranětice}]}
    - {do: allow_shunting, train: 17501, until: "08:20"}

- rule: open_only_after_works
  trains:
    - {number: 17501, at: Lipnov}
  given:
    - {do: close_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: open_track, between: [Olšinky, Vranětice]}
  kept_by:
    - {do: event, what: works_finished, between: [Olšinky, Vranětice]}
    - {do: open_track, between: [Olšinky, Vranětice]}

- rule: told_that_closure_ended
  trains:
    - {number: 17502, at: Vranětice}
  given:
    - {do: order, train: 17502, parts: [{closure: [Olšinky, Vranětice]}]}
    - {do: close_track, between: [Olšinky, Vranětice]}
    - {do: event, what: works_finished, between: [Olšinky, Vranětice]}
    - {do: open_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
  kept_by:
    - {do: order, train: 17502, parts: [{closure_ended: [Olšinky, Vranětice]}]}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
