id: posun-za-vlakem
title: Posun za odjíždějícím vlakem
briefing: >-
  Přijíždíte s vlakem 17502 do Vranětic a chcete co nejdřív přestavit vůz. Křižujete tu s vlakem
  17501, který na vás už čeká. Po posunu dojeďte do Olšinek.
afterword: >-
  Posun zahájený za odjíždějícím vlakem vedl podle veřejných zpráv k nehodě v Černém Kříži (2007).
  O svolení se žádá, až když celý vlak opustil zhlaví. Trať i okolnosti cvičení jsou smyšlené.
edition: d3-2014
articles: [502, 506, 510]
rules: [departing_train_clears_first, consent_before_shunting]
level: hard
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17502, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:55"},
     shunts: {Vranětice: 6}, meets: {Vranětice: [17501]}}
  - {number: 17501, at: Vranětice, times: {Vranětice: "08:00"}}
goal: {17502: Olšinky}
