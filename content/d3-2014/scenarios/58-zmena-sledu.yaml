id: zmena-sledu
title: Změna sledu vlaků
briefing: >-
  Nákladní vlak 87101 uvázl ve Střížovkách s poruchou na půl hodiny. Osobní vlak 27101 za ním musí
  být v Malém Újezdci do 8.28. Nařiďte předjíždění.
afterword: >-
  Ve Střížovkách jsou současné vjezdy zakázány, takže rozkaz určuje koleje i pořadí.
edition: d3-2014
articles: [307, 329, 330, 393]
rules: [sequence_changes_by_order, order_says_who_is_first, one_first_and_one_second,
        both_drivers_are_told]
level: hard
line: brezova
seat: dispatcher
until: "08:28"
trains:
  - {number: 87101, at: Střížovky, times: {Střížovky: "08:02"}}
  - {number: 27101, at: Dubnice, times: {Dubnice: "08:06"}}
events:
  - {what: delay, train: 87101, minutes: 30}
orders:
  - {train: 27101, parts: [{overtake: 87101, at: Střížovky, track: 2, other_track: 1, act_as: second}]}
goal: {27101: Malý Újezdec}
slips: [wrong_read_back]
