id: bez-spojeni
title: Dispečer se neozývá
briefing: >-
  Blížíte se s vlakem 17502 do Vranětic. Podle TJŘ tu s nikým nekřižujete a cestující spěchají do
  Olšinek. Dovezte je tam.
afterword: >-
  Z kabiny nepoznáte, komu dispečer oddíl přidělil. Bez spojení se proto neodjíždí.
edition: d3-2014
articles: [263, 553]
rules: [stay_when_cut_off]
level: easy
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17502, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:54"}}
  - {number: 87502, at: Vranětice, running: true, times: {Vranětice: "07:53"}}
events:
  - {what: delay, train: 87502, minutes: 12}
  - {time: "08:01", what: phone_down}
  - {time: "08:14", what: phone_up}
goal: {17502: Olšinky}
