- rule: cancelled_train_does_not_run
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Vranětice: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cancelled_train: 17502}]}
  kept_by:
    - {do: event, what: cancelled, train: 17502}
    - {do: order, train: 17501, parts: [{cancelled_train: 17502}]}

- rule: extra_train_runs_as_one
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17502, at: Javorec}
    - {number: 17504, at: Kamenný Brod, extra: true}
  broken_by:
    - {do: order, train: 17501, parts: [{extra_train: 17502}]}
  kept_by:
    - {do: order, train: 17501, parts: [{extra_train: 17504}]}

- rule: ordered_meeting_can_happen
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Studená Lhotka, meets: {Vranětice: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Kamenný Brod}]}
  kept_by:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Olšinky, track: 1, other_track: 2}]}

# Calling off a catching-up would wipe out the crossing.
- rule: ordered_meeting_can_happen
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502, 17503]}}
    - {number: 17502, at: Studená Lhotka, meets: {Vranětice: [17501]}}
    - {number: 17503, at: Vranětice, meets: {Vranětice: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{catch_up: 17502, at: Vranětice, cancelled: true}]}
  kept_by:
    - {do: order, train: 17501, parts: [{catch_up: 17503, at: Vranětice, cancelled: true}]}

- rule: ordered_meeting_can_happen
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17503, at: Vranětice}
  broken_by:
    - {do: order, train: 17501, parts: [{overtaken_by: 17503, at: Vranětice, track: 2, other_track: 1}]}
  kept_by:
    - {do: order, train: 17501, parts: [{overtake: 17503, at: Vranětice, track: 2, other_track: 1}]}

- rule: needed_stop_stays
  trains:
    - {number: 17501, at: Studená Lhotka, meets: {Javorec: [17502]}}
    - {number: 17502, at: Kamenný Brod, meets: {Javorec: [17501]}, second_at: [Javorec], tracks: {Javorec: 2}}
  broken_by:
    - {do: order, train: 17502, parts: [{no_stop_at_board: Javorec}]}
  kept_by:
    - {do: event, what: cancelled, train: 17501}
    - {do: order, train: 17502, parts: [{cancelled_train: 17501}, {no_stop_at_board: Javorec}]}

- rule: train_ahead_is_ahead
  trains:
    - {number: 17501, at: Vranětice}
    - {number: 17503, at: Olšinky}
    - {number: 17505, at: Lipnov}
  broken_by:
    - {do: order, train: 17503, parts: [{on_sight: Vranětice, behind: 17505}]}
  kept_by:
    - {do: order, train: 17503, parts: [{on_sight: Vranětice, behind: 17501}]}

- rule: occupied_track_is_occupied
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: event, what: vehicles_left, at: Vranětice, track: 2}
  broken_by:
    - {do: order, train: 17501, parts: [{occupied_track: Vranětice}]}
  kept_by:
    - {do: order, train: 17501, parts: [{vehicles_on: 2, at: Vranětice}]}

- rule: ended_closure_has_ended
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: close_track, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: order, train: 17501, parts: [{closure_ended: [Olšinky, Vranětice]}]}
  kept_by:
    - {do: event, what: works_finished, between: [Olšinky, Vranětice]}
    - {do: open_track, between: [Olšinky, Vranětice]}
    - {do: order, train: 17501, parts: [{closure_ended: [Olšinky, Vranětice]}]}

- rule: announced_closure_is_due
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: event, what: closure_due, between: [Olšinky, Vranětice]}
  broken_by:
    - {do: order, train: 17501, parts: [{closure: [Vranětice, Studená Lhotka]}]}
  kept_by:
    - {do: order, train: 17501, parts: [{closure: [Olšinky, Vranětice]}]}

- rule: order_names_what_lies_ahead
  trains:
    - {number: 17501, at: Olšinky}
  broken_by:
    - {do: order, train: 17501, parts: [{caution_km: 9.3}]}
  kept_by:
    - {do: order, train: 17501, parts: [{caution_km: 8.3}]}

- rule: order_names_what_lies_ahead
  trains:
    - {number: 17501, at: Studená Lhotka}
  broken_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Olšinky}]}
  kept_by:
    - {do: order, train: 17501, parts: [{track: 2, at: Javorec}]}
