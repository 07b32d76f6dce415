id: strojvedouci-pmd
title: S PMD do sousední dopravny
briefing: >-
  Řídíte traťový stroj a potřebujete přejet z Vranětic do Olšinek jako PMD. Spojení dnes vypadává.
  V Olšinkách stroj odstavte.
afterword: >-
  Svolením k PMD je sepsaný rozkaz. Bez spojení se jízda nezahajuje.
edition: d3-2014
articles: [533, 535, 537, 540, 541]
rules: [pmd_ends_in_time, no_pmd_when_cut_off, report_on_arrival]
level: medium
line: lipnov
seat: driver
train: 99002
trains:
  - {number: 99002, at: Vranětice, to: Olšinky, pmd: true, times: {Vranětice: "08:02"}}
events:
  - {time: "08:01", what: phone_down}
  - {time: "08:07", what: phone_up}
