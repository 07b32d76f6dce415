- rule: consent_before_departure
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: request, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}

- rule: consent_before_departure
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
    - {do: depart, train: 17501}

- rule: stay_when_cut_off
  trains:
    - {number: 17501, at: Vranětice}
  broken_by:
    - {do: event, what: phone_down}
    - {do: depart, train: 17501}
  kept_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
    - {do: event, what: phone_down}
    - {do: depart, train: 17501}

- rule: request_in_time
  trains:
    - {number: 17502, at: Javorec}
  broken_by:
    - {do: request, train: 17502, leaving: "08:11"}
  kept_by:
    - {do: request, train: 17502, leaving: "08:10"}

- rule: request_in_time
  trains:
    - {number: 17502, at: Javorec}
  broken_by:
    - {do: request, train: 17502, leaving: "08:00"}
  kept_by:
    - {do: request, train: 17502, leaving: "08:01"}

- rule: consent_answers_request
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17503, at: Lipnov}
  broken_by:
    - {do: grant, train: 17501, to: Vranětice}
  kept_by:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
    - {do: order, train: 17503, parts: [{on_sight: Olšinky, behind: 17501}]}
    - {do: grant, train: 17503, to: Olšinky}

- rule: section_is_free
  trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Olšinky, running: true}
  broken_by:
    - {do: grant, train: 17501, to: Olšinky}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: grant, train: 17501, to: Olšinky}

- rule: section_is_free
  trains:
    - {number: 17501, at: Olšinky}
    - {number: 17502, at: Vranětice}
  given:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  broken_by:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
  kept_by:
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}

- rule: consent_to_next_reporting_place
  trains:
    - {number: 17502, at: Javorec, reports_at: [Javorec, Vranětice, Olšinky]}
  given:
    - {do: request, train: 17502}
  broken_by:
    - {do: grant, train: 17502, to: Studená Lhotka}
  kept_by:
    - {do: grant, train: 17502, to: Vranětice}

- rule: station_hears_first
  trains:
    - {number: 17501, at: Studená Lhotka, reports_at: [Studená Lhotka]}
  given:
    - {do: request, train: 17501}
  broken_by:
    - {do: grant, train: 17501, to: Kamenný Brod}
  kept_by:
    - {do: announce, train: 17501}
    - {do: grant, train: 17501, to: Kamenný Brod}

- rule: following_train_is_protected
  trains:
    - {number: 17502, at: Vranětice}
    - {number: 17504, at: Studená Lhotka}
  given:
    - {do: request, train: 17502, to: Olšinky}
    - {do: grant, train: 17502, to: Olšinky}
    - {do: depart, train: 17502}
  broken_by:
    - {do: request, train: 17504, to: Vranětice}
    - {do: grant, train: 17504, to: Vranětice}
  kept_by:
    - {do: report_left, train: 17502}
    - {do: request, train: 17504, to: Vranětice}
    - {do: grant, train: 17504, to: Vranětice}

- rule: following_train_is_protected
  trains:
    - {number: 17502, at: Vranětice}
    - {number: 17504, at: Studená Lhotka}
  broken_by:
    - {do: request, train: 17504, to: Vranětice}
    - {do: grant, train: 17504, to: Vranětice}
  kept_by:
    - {do: order, train: 17504, parts: [{track: 1, at: Vranětice}]}
    - {do: request, train: 17504, to: Vranětice}
    - {do: grant, train: 17504, to: Vranětice}

- rule: station_stands_in_only_when_cut_off
  trains:
    - {number: 17501, at: Javorec}
  broken_by:
    - {do: request, train: 17501}
    - {do: grant, train: 17501, by: Kamenný Brod}
  kept_by:
    - {do: event, what: phone_down}
    - {do: request, train: 17501}
    - {do: grant, train: 17501, by: Kamenný Brod}

- rule: station_stands_in_only_when_cut_off
  trains:
    - {number: 17501, at: Javorec}
    - {number: 17502, at: Kamenný Brod}
  given:
    - {do: event, what: phone_down}
  broken_by:
    - {do: request, train: 17502}
    - {do: grant, train: 17502, by: Kamenný Brod}
  kept_by:
    - {do: request, train: 17501}
    - {do: grant, train: 17501, by: Kamenný Brod}

- rule: no_consent_without_contact
  trains:
    - {number: 17501, at: Vranětice}
  given:
    - {do: request, train: 17501}
    - {do: event, what: phone_down}
  broken_by:
    - {do: grant, train: 17501}
  kept_by:
    - {do: event, what: phone_up}
    - {do: grant, train: 17501}

- rule: request_in_time
  trains:
    - {number: 17501, at: Olšinky}
  broken_by:
    - {do: request, train: 17501, time: "23:55", leaving: "00:06"}
  kept_by:
    - {do: request, train: 17501, time: "23:55", leaving: "00:03"}
    - {do: grant, train: 17501, time: "00:01"}
    - {do: depart, train: 17501, time: "00:03"}
