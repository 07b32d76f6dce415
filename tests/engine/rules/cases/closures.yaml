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

- rule: no_train_towards_impassable_spot
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: event, what: track_impassable, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: withdraw, train: 17501}
    - {do: event, what: track_passable, between: [Olšinky, Vranětice]}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}

- rule: impassable_spot_is_reported
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: event, what: track_impassable, between: [Olšinky, Vranětice], train: 17501, unseen: true}
  broken_by:
    - {do: request, train: 17501}
  kept_by:
    - {do: report_fault, train: 17501}
    - {do: request, train: 17501}

# Article 566: consent to shunt is all that a PMD needs to go onto the closed track.
- rule: consent_before_departure
  trains:
    - {number: 17501, at: Olšinky, to: Vranětice, pmd: true}
  given:
    - {do: close_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: allow_shunting, train: 17501, until: "08:30"}
    - {do: depart, train: 17501}

- rule: work_pmd_stays_on_closed_track
  strict: true
  trains:
    - {number: 17501, at: Olšinky, to: Vranětice, pmd: true}
  given:
    - {do: order, train: 17501, parts: [{closure: [Olšinky, Vranětice]}]}
    - {do: close_track, between: [Olšinky, Vranětice]}
    - {do: allow_shunting, train: 17501, until: "08:30"}
  broken_by:
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
  kept_by:
    - {do: allow_pmd, train: 17501, to: Vranětice, until: "08:30", track: 1}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
