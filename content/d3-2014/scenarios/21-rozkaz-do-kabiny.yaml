id: rozkaz-do-kabiny
title: Rozkaz do kabiny
briefing: >-
  Stojíte s vlakem 17501 v Olšinkách a čekáte na vlak 17502. Ten má zpoždění a dispečer vám
  zavolá. Dojeďte do Studené Lhotky.
afterword: >-
  Od přečtení rozkazu platí nové místo křižování, i když v TJŘ zůstává staré.
edition: d3-2014
articles: [179, 182, 305, 316]
rules: [order_is_taken_down_exactly, tracks_in_words, wait_for_opposing_trains]
level: medium
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Olšinky, times: {Olšinky: "08:04"}, meets: {Olšinky: [17502]}}
  - {number: 17502, at: Studená Lhotka, times: {Studená Lhotka: "07:45"}}
events:
  - {time: "08:00", what: delay, train: 17502, minutes: 14}
goal: {17501: Studená Lhotka}
