# `d3learn drill find-accidents` writes each `script` from the fields above it.

- id: odjezd-bez-svoleni
  title: Odjezd bez svolení
  articles: [263, 265]
  rules: [consent_before_departure]
  line: lipnov
  traffic: odd + even, shunting
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Studená Lhotka}
    steps:
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: nevyckal-protivlaku
  title: Bez hlášení, bez svolení a bez čekání na protijedoucí vlak
  articles: [260, 305]
  rules: [report_on_arrival, wait_for_opposing_trains, consent_before_departure]
  line: lipnov
  traffic: odd + even, booked at Vranětice
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Olšinky
      meets:
        Vranětice: [17502]
    - number: 17502
      at: Studená Lhotka
      meets:
        Vranětice: [17501]
    steps:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: svoleni-pred-krizovanim
  title: Svolení před příjezdem protijedoucího vlaku
  articles: [267, 305]
  rules: [ask_after_opposing_train, opposing_trains_reported_in, section_is_free, wait_for_opposing_trains,
    meeting_is_arranged]
  line: lipnov
  traffic: odd + even, booked at Vranětice
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Olšinky
      meets:
        Vranětice: [17502]
    - number: 17502
      at: Studená Lhotka
      meets:
        Vranětice: [17501]
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}

- id: obsazeny-oddil
  title: Svolení do obsazeného oddílu
  articles: [241, 265]
  rules: [section_is_free]
  line: lipnov
  traffic: odd + even
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Olšinky}
    steps:
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Olšinky, track: 1, other_track: 2}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Olšinky, track: 2, other_track: 1}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Lipnov}
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}

- id: predcasne-hlaseni
  title: Příjezd ohlášený z trati
  articles: [261]
  rules: [report_only_when_in]
  line: lipnov
  traffic: even + even
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17502, at: Olšinky}
    - {number: 17504, at: Vranětice}
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: request, train: 17504}
    - {do: grant, train: 17504}
    - {do: depart, train: 17504}
    - {do: arrive, train: 17504}
    - {do: report_arrival, train: 17504}
    - {do: request, train: 17504}
    - {do: grant, train: 17504}
    - {do: depart, train: 17504}

- id: nasledny-vlak
  title: Následný vlak na obsazenou kolej
  articles: [272]
  rules: [following_train_is_protected]
  line: lipnov
  traffic: even + even
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17502, at: Javorec}
    - {number: 17504, at: Kamenný Brod}
    steps:
    - {do: request, train: 17504}
    - {do: grant, train: 17504}
    - {do: depart, train: 17504}
    - {do: arrive, train: 17504}

- id: rozhledove-pomery
  title: Rozkaz k vjezdu podle rozhledových poměrů nedodržen
  articles: [271, 272]
  rules: [on_sight_behind_train]
  line: lipnov
  traffic: even + even
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17502, at: Javorec}
    - {number: 17504, at: Kamenný Brod}
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - do: order
      train: 17504
      parts:
      - {on_sight: Javorec, behind: 17502}
    - {do: request, train: 17504}
    - {do: grant, train: 17504}
    - {do: depart, train: 17504}
    - {do: arrive, train: 17504}

- id: projeti
  title: Projetí dopravnou, kde svolení končí
  articles: [294, 360]
  rules: [stop_where_reporting, consent_before_departure]
  line: lipnov
  traffic: odd + even, running through
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Vranětice
      reports_at: [Vranětice, Javorec]
      passes: [Olšinky, Studená Lhotka]
    - number: 17502
      at: Kamenný Brod
      reports_at: [Vranětice, Javorec]
      passes: [Olšinky, Studená Lhotka]
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: pass, train: 17502}
    - {do: arrive, train: 17502}
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Javorec, track: 2, other_track: 1, act_as: second}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Javorec, track: 1, other_track: 2, act_as: first}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: bez-spojeni
  title: Odjezd bez spojení
  articles: [553]
  rules: [stay_when_cut_off]
  line: lipnov
  traffic: odd + even, contact lost
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Vranětice}
    - {number: 17502, at: Studená Lhotka}
    steps:
    - {do: event, what: phone_down}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: jina-kolej
  title: Vjezd na jinou než určenou kolej
  articles: [349]
  rules: [enter_the_assigned_track]
  line: lipnov
  traffic: odd + even, booked at Javorec
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Studená Lhotka
      meets:
        Javorec: [17502]
    - number: 17502
      at: Kamenný Brod
      meets:
        Javorec: [17501]
      tracks: {Javorec: 2}
      second_at: [Javorec]
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: stop, train: 17502, before: board}
    - {do: stop, time: '08:07', train: 17502, before: switch, on_sight: true}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17502, on_sight: true}
    - {do: arrive, train: 17501}

- id: stejna-kolej
  title: Dva vlaky na stejnou kolej
  articles: [434]
  rules: [opposing_trains_on_separate_tracks]
  line: lipnov
  traffic: odd + even, booked at Javorec
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Studená Lhotka
      meets:
        Javorec: [17502]
    - number: 17502
      at: Kamenný Brod
      meets:
        Javorec: [17501]
      tracks: {Javorec: 2}
      second_at: [Javorec]
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: stop, train: 17502, before: board}
    - {do: stop, time: '08:07', train: 17502, before: switch, on_sight: true}
    - {do: set_switches, train: 17502}
    - {do: arrive, train: 17502, on_sight: true}
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Javorec, track: 2, other_track: 1, act_as: first}
    - do: order
      train: 17502
      parts:
      - {track: 2, at: Javorec, of: 17501}
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: stop, train: 17501, before: switch}
    - {do: set_switches, train: 17501}
    - {do: arrive, train: 17501}

- id: rozkaz-po-svoleni
  title: Změna koleje až po svolení
  articles: [347]
  rules: [late_order_keeps_tracks_apart]
  line: lipnov
  traffic: odd + even, booked at Vranětice
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Olšinky
      meets:
        Vranětice: [17502]
    - number: 17502
      at: Studená Lhotka
      meets:
        Vranětice: [17501]
    steps:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Vranětice, track: 1, other_track: 2}
    - {do: depart, train: 17502}
    - {do: stop, train: 17502, before: switch}
    - {do: set_switches, train: 17502}
    - {do: arrive, train: 17502}

- id: neohlasene-krizovani
  title: Křižování, o kterém strojvedoucí nevědí
  articles: [315]
  rules: [meeting_is_arranged, opposing_trains_on_separate_tracks]
  line: lipnov
  traffic: odd + even
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Studená Lhotka}
    - {number: 17502, at: Javorec}
    steps:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: odjezdova-vyhybka
  title: Odjezd přes nepřestavenou výhybku
  articles: [418]
  rules: [exit_switches_are_set]
  line: lipnov
  traffic: odd + even, booked at Javorec
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Studená Lhotka
      meets:
        Javorec: [17502]
    - number: 17502
      at: Kamenný Brod
      meets:
        Javorec: [17501]
      tracks: {Javorec: 2}
      second_at: [Javorec]
    steps:
    - {do: request, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}
    - {do: report_arrival, train: 17501}
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: set_switches, train: 17502, by: 17501}
    - {do: call_in, train: 17502, by: 17501}
    - {do: arrive, train: 17502}
    - {do: report_arrival, train: 17502}
    - {do: request, train: 17501}
    - {do: announce, train: 17501}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}

- id: nezajistena-vyhybka
  title: Přestavená, ale nezajištěná výhybka
  articles: [22, 358]
  rules: [switch_is_secured]
  line: lipnov
  traffic: odd + even, booked at Javorec
  script:
    line: lipnov
    strict: true
    trains:
    - number: 17501
      at: Lipnov
      meets:
        Javorec: [17502]
    - number: 17502
      at: Kamenný Brod
      meets:
        Javorec: [17501]
      tracks: {Javorec: 2}
      second_at: [Javorec]
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - {do: stop, train: 17502, before: board}
    - {do: stop, time: '08:07', train: 17502, before: switch, on_sight: true}
    - {do: set_switches, train: 17502, secured: false}
    - {do: arrive, train: 17502, on_sight: true}

- id: zhasla-navest
  title: Zhaslá návěst Jízda zajištěna
  articles: [380]
  rules: [told_of_dark_switch_signal, stop_at_dark_switch_signal]
  line: lipnov
  traffic: odd + even, switch_signal_dark
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Kamenný Brod}
    steps:
    - {do: event, what: switch_signal_dark, at: Olšinky}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: rozriznuta-vyhybka
  title: Rozříznutá výhybka bez rozkazu
  articles: [141]
  rules: [told_of_damaged_switch]
  line: lipnov
  traffic: odd + even, switch_damaged
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Kamenný Brod}
    steps:
    - {do: event, what: switch_damaged, at: Olšinky}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: neoverena-vyhybka
  title: Rozkaz k zastavení před výhybkou nedodržen
  articles: [141, 358]
  rules: [doubtful_switch_is_checked]
  line: lipnov
  traffic: odd + even, switch_damaged
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Kamenný Brod}
    steps:
    - {do: event, what: switch_damaged, at: Olšinky}
    - do: order
      train: 17501
      parts:
      - {stop_before_switch: Olšinky}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: vadny-prejezd
  title: Porucha přejezdu bez rozkazu
  articles: [90]
  rules: [told_of_faulty_crossing]
  line: lipnov
  traffic: odd + even, crossing_fault
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Vranětice}
    steps:
    - {do: event, what: crossing_fault, km: 8.3}
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}

- id: odstavene-vozy
  title: Odstavené vozy, o kterých strojvedoucí neví
  articles: [433]
  rules: [told_of_occupied_entry_track]
  line: lipnov
  traffic: odd + even, vehicles_left
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Kamenný Brod}
    steps:
    - {do: event, what: vehicles_left, at: Olšinky, track: 1}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: rychly-vjezd
  title: Rychlý vjezd na obsazenou kolej
  articles: [437]
  rules: [on_sight_to_obstructed_track]
  line: lipnov
  traffic: odd + even, vehicles_left
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Kamenný Brod}
    steps:
    - {do: event, what: vehicles_left, at: Olšinky, track: 1}
    - do: order
      train: 17501
      parts:
      - {occupied_track: Olšinky}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: posun-bez-svoleni
  title: Posun bez svolení
  articles: [502]
  rules: [consent_before_shunting]
  line: lipnov
  traffic: odd + even, shunting
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Olšinky}
    steps:
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Olšinky, track: 1, other_track: 2}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Olšinky, track: 2, other_track: 1}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: shunt, train: 17502}
    - {do: arrive, train: 17501}

- id: posun-pred-vlakem
  title: Posun dovolený před vjezdem vlaku
  articles: [503]
  rules: [no_shunting_before_train]
  line: lipnov
  traffic: odd + even, shunting
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Olšinky}
    steps:
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Olšinky, track: 1, other_track: 2}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Olšinky, track: 2, other_track: 1}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: allow_shunting, train: 17502, until: '09:00'}
    - {do: shunt, train: 17502}
    - {do: arrive, train: 17501}

- id: vlak-do-posunu
  title: Vlak puštěný do posunu
  articles: [503, 511]
  rules: [no_train_towards_shunting]
  line: lipnov
  traffic: odd + even, shunting
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Olšinky}
    steps:
    - {do: allow_shunting, train: 17502, until: '09:00'}
    - {do: shunt, train: 17502}
    - do: order
      train: 17501
      parts:
      - {cross: 17502, at: Olšinky, track: 1, other_track: 2}
    - do: order
      train: 17502
      parts:
      - {cross: 17501, at: Olšinky, track: 2, other_track: 1}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
    - {do: arrive, train: 17501}

- id: vyluka-za-jizdy
  title: Výluka zahájená před uvolněním oddílu
  articles: [564]
  rules: [close_only_free_track]
  line: lipnov
  traffic: odd + even, closure
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Studená Lhotka}
    steps:
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
    - do: close_track
      between: [Vranětice, Studená Lhotka]

- id: vlak-do-vyluky
  title: Vlak puštěný na vyloučenou kolej
  articles: [561, 565]
  rules: [no_train_onto_closed_track]
  line: lipnov
  traffic: odd + even, closure
  script:
    line: lipnov
    strict: true
    trains:
    - {number: 17501, at: Lipnov}
    - {number: 17502, at: Studená Lhotka}
    steps:
    - do: order
      train: 17502
      parts:
      - closure: [Vranětice, Studená Lhotka]
    - do: close_track
      between: [Vranětice, Studená Lhotka]
    - {do: request, train: 17502}
    - {do: grant, train: 17502}
    - {do: depart, train: 17502}
