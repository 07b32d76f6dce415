id: zmena-koleje
title: Změna vjezdové koleje
briefing: >-
  Vedete vlak 27103 těsně za vlakem 27101 a dispečer pro vás bude mít víc než jeden rozkaz.
  Dojeďte do Malého Újezdce.
afterword: >-
  Každý rozkaz platí pro dopravnu, kterou jmenuje. Před každým vjezdem si je projděte.
edition: d3-2014
articles: [272, 347, 348, 349]
rules: [enter_the_assigned_track, on_sight_behind_train, doubtful_switch_is_checked]
level: hard
line: brezova
seat: driver
train: 27103
trains:
  - {number: 27101, at: Dubnice, times: {Dubnice: "08:04"}}
  - {number: 27103, at: Březová Lada, times: {Březová Lada: "08:04"}}
events:
  - {time: "08:10", what: key_lost, at: Střížovky}
orders:
  - {time: "08:14", train: 27103, parts: [{track: 2, at: Malý Újezdec}]}
goal: {27103: Malý Újezdec}
