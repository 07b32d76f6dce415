id: dlouhy-vlak
title: Konec vlaku na trati
briefing: >-
  Váš nákladní vlak 87501 je delší než koleje v dopravnách. Průvodce v zadní polovině vám po
  každém zastavení řekne, kde je konec. Dojeďte do Studené Lhotky.
afterword: >-
  Hlášení příjezdu uvolňuje oddíl. S koncem na trati ho proto dát nesmíte.
edition: d3-2014
articles: [261, 477, 478]
rules: [report_matches_the_tail]
level: medium
line: lipnov
seat: driver
train: 87501
trains:
  - {number: 87501, at: Lipnov, running: true, long: true, times: {Lipnov: "07:55"},
     tails: {Olšinky: line, Vranětice: throat}}
  - {number: 17501, at: Lipnov, tracks: {Lipnov: 2}, times: {Lipnov: "08:03"}}
goal: {87501: Studená Lhotka}
