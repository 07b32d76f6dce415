id: zavorar
title: Nejdřív závorář
briefing: >-
  Mezi Hradišťany a Bukovkou obsluhuje závory závorář. Vypravte vlak 37201 a po křižování v
  Bukovce přijměte vlak 37202.
afterword: >-
  Závorář, který o vlaku neví, nemusí závory zavřít. Strojvedoucí pak musí dostat rozkaz k jízdě
  přes přejezd se zvýšenou opatrností.
edition: d3-2014
articles: [265, 269, 551]
rules: [keepers_hear_first, caution_when_keeper_is_unreachable]
level: easy
line: hradistany
seat: dispatcher
trains:
  - {number: 37201, at: Hradišťany, times: {Hradišťany: "08:03"}, meets: {Bukovka: [37202]}}
  - {number: 37202, at: Černá Pila, times: {Černá Pila: "08:04"}}
events:
  - {time: "08:09", what: keeper_unreachable}
goal: {37201: Bukovka, 37202: Hradišťany}
