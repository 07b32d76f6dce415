id: svoleni-nestaci
title: Svolení nestačí
briefing: >-
  S vlakem 27102 přijíždíte do Malého Újezdce. Dispečer má dnes plné ruce práce. Dojeďte do
  Střížovek.
afterword: >-
  Vlak, který odjel před příjezdem protijedoucího, způsobil podle veřejných zpráv nehodu u Rotavy
  (2016). Za vyčkání odpovídá strojvedoucí, i když svolení má. Trať i okolnosti cvičení jsou
  smyšlené.
edition: d3-2014
articles: [267, 305]
rules: [wait_for_opposing_trains]
level: hard
line: brezova
seat: driver
train: 27102
trains:
  - {number: 27102, at: Ovesná, running: true, times: {Ovesná: "07:55"}, meets: {Malý Újezdec: [27101]}}
  - {number: 27101, at: Střížovky, running: true, times: {Střížovky: "07:58"}}
events:
  - {what: delay, train: 27101, minutes: 4}
slips: [false_consent]
goal: {27102: Střížovky}
