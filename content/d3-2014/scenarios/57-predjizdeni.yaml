id: predjizdeni
title: Osobní vlak předjíždí
briefing: >-
  Váš nákladní vlak 87501 má v Olšinkách uhnout osobnímu vlaku 17501. Potom pokračujte do
  Vranětic.
afterword: >-
  Předjížděný vlak čeká na předjetí, nebo na rozkaz, že se nekoná.
edition: d3-2014
articles: [305, 307, 348]
rules: [wait_to_be_overtaken, stop_for_another_track, entry_is_locked_before_next_train]
level: hard
line: lipnov
seat: driver
train: 87501
trains:
  - {number: 87501, at: Lipnov, running: true, times: {Lipnov: "07:55"}, tracks: {Olšinky: 2},
     overtaken_by: {Olšinky: [17501]}}
  - {number: 17501, at: Lipnov, times: {Lipnov: "08:04"}}
goal: {87501: Vranětice}
