id: vlak-druhy
title: Vlak druhý
briefing: >-
  Jedete s vlakem 17502 do Javorce, kde jsou současné vjezdy zakázány. Prostudujte si TJŘ a
  dojeďte do Studené Lhotky.
afterword: >-
  Vlak druhý čeká před tabulkou, i když přijel dřív než vlak první.
edition: d3-2014
articles: [125, 394, 396, 418]
rules: [second_train_stops_at_board, second_train_waits_for_call, switches_are_locked_back,
        exit_switches_are_set]
level: medium
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17501, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:55"}, meets: {Javorec: [17502]}}
  - {number: 17502, at: Kamenný Brod, running: true, times: {Kamenný Brod: "07:54"},
     second_at: [Javorec], tracks: {Javorec: 2}}
goal: {17502: Studená Lhotka}
