- rule: report_on_arrival
  trains:
    - {number: 17501, at: Olšinky, running: true}
  given:
    - {do: arrive, train: 17501}
  broken_by:
    - {do: request, train: 17501}
  kept_by:
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501}

- rule: report_only_when_in
  trains:
    - {number: 17502, at: Kamenný Brod, running: true}
  given:
    - {do: stop, train: 17502, before: board}
  broken_by:
    - {do: report_arrival, train: 17502}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}

- rule: request_is_no_report
  trains:
    - {number: 17501, at: Olšinky, running: true}
  given:
    - {do: arrive, train: 17501}
  broken_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  kept_by:
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}

- rule: arrival_is_relayed
  strict: true
  trains:
    - {number: 17502, at: Kamenný Brod, running: true}
  broken_by:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: relay_arrival, train: 17502}
    - {do: request, train: 17502, to: Studená Lhotka}
    - {do: grant, train: 17502, to: Studená Lhotka}

- rule: arrival_is_relayed
  strict: true
  trains:
    - {number: 17502, at: Kamenný Brod, running: true}
  given:
    - {do: arrive, train: 17502}
  broken_by:
    - {do: relay_arrival, train: 17502}
  kept_by:
    - {do: report_arrival, train: 17502}
    - {do: relay_arrival, train: 17502}

- rule: stop_where_reporting
  trains:
    - {number: 17502, at: Javorec, running: true, reports_at: [Javorec, Vranětice]}
  given:
    - {do: pass, train: 17502}
  broken_by:
    - {do: pass, train: 17502}
  kept_by:
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: order, train: 17502, parts: [{no_report_at: [Olšinky]}, {may_pass: Olšinky}]}
    - {do: request, train: 17502, to: Lipnov}
    - {do: grant, train: 17502, to: Lipnov}
    - {do: depart, train: 17502}
    - {do: pass, train: 17502}

- rule: pass_only_with_leave
  trains:
    - {number: 17502, at: Javorec}
  broken_by:
    - {do: order, train: 17502, parts: [{no_report_at: [Studená Lhotka]}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
    - {do: depart, train: 17502}
    - {do: pass, train: 17502}
  kept_by:
    - {do: order, train: 17502, parts: [{no_report_at: [Studená Lhotka]}, {may_pass: Studená Lhotka}]}
    - {do: request, train: 17502, to: Vranětice}
    - {do: grant, train: 17502, to: Vranětice}
    - {do: depart, train: 17502}
    - {do: pass, train: 17502}

- rule: no_passing_where_reporting
  trains:
    - {number: 17501, at: Olšinky}
  broken_by:
    - {do: order, train: 17501, parts: [{may_pass: Studená Lhotka}]}
  kept_by:
    - {do: order, train: 17501, parts: [{may_pass: Studená Lhotka}, {no_report_at: [Studená Lhotka]}]}

- rule: station_always_reports
  trains:
    - {number: 17501, at: Vranětice}
  broken_by:
    - {do: order, train: 17501, parts: [{no_report_at: [Javorec, Kamenný Brod]}]}
  kept_by:
    - {do: order, train: 17501, parts: [{no_report_at: [Studená Lhotka, Javorec]}]}

- rule: needed_report_stays
  trains:
    - {number: 17501, at: Olšinky, meets: {Vranětice: [17502]}}
    - {number: 17502, at: Javorec, meets: {Vranětice: [17501]}}
  broken_by:
    - {do: order, train: 17501, parts: [{no_report_at: [Vranětice]}]}
  kept_by:
    - {do: order, train: 17501, parts: [{no_report_at: [Studená Lhotka]}]}

- rule: report_everywhere
  line: brezova
  trains:
    - {number: 17501, at: Dubnice}
  broken_by:
    - {do: order, train: 17501, parts: [{no_report_at: [Malý Újezdec]}]}
  kept_by:
    - {do: order, train: 17501, parts: [{report_at: [Malý Újezdec]}]}

- rule: report_where_trains_meet
  trains:
    - {number: 17501, at: Olšinky, reports_at: [Olšinky, Studená Lhotka], meets: {Olšinky: [17502]}}
    - {number: 17502, at: Javorec, meets: {Olšinky: [17501]}}
  given:
    - {do: order, train: 17501, parts: [{cross: 17502, at: Vranětice, track: 1, other_track: 2}]}
    - {do: order, train: 17502, parts: [{cross: 17501, at: Vranětice, track: 2, other_track: 1}]}
  broken_by:
    - {do: request, train: 17501, to: Studená Lhotka}
    - {do: grant, train: 17501, to: Studená Lhotka}
  kept_by:
    - {do: order, train: 17501, parts: [{report_at: [Vranětice]}]}
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
