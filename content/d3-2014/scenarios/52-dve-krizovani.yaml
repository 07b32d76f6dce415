id: dve-krizovani
title: Dvě křižování v jednom rozkazu
briefing: >-
  Stojíte s vlakem 27101 v Dubnici. Provoz je rozhozený a dispečer vám přeloží křižování. Dojeďte
  do Malého Újezdce.
afterword: >-
  U Bavorova (2004) podle veřejných zpráv rozkaz jmenoval dvě křižování a jedno bylo přehlédnuto.
  Po příjezdu prvního vlaku si rozkaz přečtěte znovu. Trať i okolnosti cvičení jsou smyšlené.
edition: d3-2014
articles: [305, 316, 396]
rules: [wait_for_opposing_trains, ask_after_opposing_train, order_is_taken_down_exactly,
        call_in_only_when_ready]
level: hard
line: brezova
seat: driver
train: 27101
trains:
  - {number: 27101, at: Dubnice, times: {Dubnice: "07:42"}, meets: {Malý Újezdec: [27102], Ovesná: [27104]}}
  - {number: 27102, at: Malý Újezdec, times: {Malý Újezdec: "08:02"}}
  - {number: 27104, at: Ovesná, times: {Ovesná: "08:04"}}
events:
  - {what: delay, train: 27101, minutes: 2}
orders:
  - train: 27101
    parts:
      - {cross: 27102, at: Střížovky, track: 1, other_track: 2, act_as: first}
      - {cross: 27104, at: Střížovky, track: 1, other_track: 3, act_as: first}
goal: {27101: Malý Újezdec}
