id: vlak-prvni
title: Vlak první
briefing: >-
  Ve Střížovkách jste s vlakem 27101 vlakem prvním a připravujete vjezd vlaku 27102. Potom
  pokračujte do Malého Újezdce.
afterword: >-
  Pokyn k vjezdu je slib, že kolej je volná a výhybky jsou zajištěny.
edition: d3-2014
articles: [305, 396]
rules: [call_in_only_when_ready, switch_is_secured, wait_for_opposing_trains]
level: medium
line: brezova
seat: driver
train: 27101
trains:
  - {number: 27101, at: Dubnice, running: true, times: {Dubnice: "07:56"}, meets: {Střížovky: [27102]}}
  - {number: 27102, at: Malý Újezdec, running: true, times: {Malý Újezdec: "08:00"}}
goal: {27101: Malý Újezdec}
