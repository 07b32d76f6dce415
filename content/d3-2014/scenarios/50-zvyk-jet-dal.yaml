id: zvyk-jet-dal
title: Jindy se tu nečeká
briefing: >-
  Vlak 17502 vozíte každý den a v Olšinkách obvykle jen zastavíte a jedete dál. Dnes máte zpoždění
  a nástupiště je prázdné. Dojeďte do Lipnova.
afterword: >-
  Odjezd bez ohlášení, bez vyčkání a bez svolení stál podle veřejných zpráv za srážkami u Ronova
  (2019) a u Perninku (2020). Každý z těch tří kroků by sám stačil nehodě zabránit. Trať i
  okolnosti cvičení jsou smyšlené.
edition: d3-2014
articles: [260, 263, 267, 305]
rules: [report_on_arrival, wait_for_opposing_trains, consent_before_departure,
        ask_after_opposing_train]
level: hard
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17502, at: Vranětice, running: true, times: {Vranětice: "07:48"}, meets: {Olšinky: [17501]}}
  - {number: 17501, at: Lipnov, running: true, times: {Lipnov: "07:52"}}
events:
  - {what: delay, train: 17502, minutes: 1}
  - {what: delay, train: 17501, minutes: 8}
