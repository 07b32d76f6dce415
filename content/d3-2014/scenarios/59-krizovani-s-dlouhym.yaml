id: krizovani-s-dlouhym
title: Křižování s dlouhým vlakem
briefing: >-
  Ve Vraněticích křižujete s vlakem 87501, který se na kolej nevejde. Dojeďte s vlakem 17502 do
  Olšinek.
afterword: >-
  Dlouhý vlak odjíždí první. Že uvolnil námezník, hlásí strojvedoucí vlaku opačného směru.
edition: d3-2014
articles: [305, 306, 481]
rules: [throat_is_reported_clear, wait_for_opposing_trains]
level: hard
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17502, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:54"}, meets: {Vranětice: [87501]}}
  - {number: 87501, at: Olšinky, running: true, long: true, times: {Olšinky: "07:55"}, tails: {Vranětice: throat}}
goal: {17502: Olšinky}
