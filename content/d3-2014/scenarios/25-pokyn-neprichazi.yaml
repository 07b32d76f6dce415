id: pokyn-neprichazi
title: Pokyn nepřichází
briefing: >-
  V Javorci máte s vlakem 17502 jednat jako vlak druhý, ale první vlak je opožděn. Dostaňte se do
  dopravny a pak do Studené Lhotky.
afterword: >-
  Po pěti minutách smí vlak druhý pokračovat sám: podle rozhledových poměrů a se zastavením před
  krajní výhybkou.
edition: d3-2014
articles: [394, 404]
rules: [second_train_waits_for_call, uncalled_train_enters_with_care]
level: medium
line: lipnov
seat: driver
train: 17502
trains:
  - {number: 17501, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:52"}, meets: {Javorec: [17502]}}
  - {number: 17502, at: Kamenný Brod, running: true, times: {Kamenný Brod: "07:54"}}
events:
  - {what: delay, train: 17501, minutes: 12}
goal: {17502: Studená Lhotka}
