id: prvni-krizovani
title: První křižování
briefing: >-
  Vedete vlak 17501 a právě jedete z Olšinek do Vranětic, kde podle TJŘ křižujete s vlakem 17502.
  Vjeďte do dopravny, ohlaste se a dovezte vlak do Studené Lhotky.
afterword: >-
  Ohlásit příjezd, vyčkat na protijedoucí vlak, požádat, dostat svolení, odjet. Na tomto pořadí
  stojí celá trať D3.
edition: d3-2014
articles: [260, 261, 263, 264, 266, 267, 305]
rules: [report_on_arrival, wait_for_opposing_trains, ask_after_opposing_train, consent_before_departure]
level: easy
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Olšinky, running: true, times: {Olšinky: "07:51"}, meets: {Vranětice: [17502]}}
  - {number: 17502, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:59"}}
goal: {17501: Studená Lhotka}
