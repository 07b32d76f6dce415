id: zapisnik-v-kabine
title: Zápisník v kabině
briefing: >-
  Záznamové zařízení má poruchu, takže hovory zapisujete do Telefonního zápisníku D3 na vozidle.
  Dojeďte s vlakem 37202 přes Černou Pilu do Bukovky.
afterword: >-
  V zápisníku na vozidle se u každého hovoru uvádí i místo, odkud se mluvilo.
edition: d3-2014
articles: [5, 219, 220, 221]
rules: [calls_are_logged, prescribed_wording]
level: medium
line: hradistany
seat: driver
train: 37202
logbook: true
trains:
  - {number: 37202, at: Zadní Mlýny, running: true, times: {Zadní Mlýny: "07:55"}}
goal: {37202: Bukovka}
