id: obrat-na-konci
title: Obrat na konci trati
briefing: >-
  Vlak 37201 se v Zadních Mlýnech obrátí na vlak 37202 a ten cestou zpět křižuje v Černé Pile s
  vlakem 37203. Den se neobejde bez poruch. Doveďte vlak 37202 do Hradišťan.
afterword: >-
  Před každým svolením si projděte celý úsek: oddíl, přejezdy, výhybky i kolej v cíli.
edition: d3-2014
articles: [90, 141, 265, 269, 305]
rules: [told_of_damaged_switch, keepers_hear_first, opposing_trains_reported_in,
        told_of_dark_switch_signal]
level: hard
line: hradistany
seat: dispatcher
trains:
  - {number: 37201, at: Černá Pila, running: true, times: {Černá Pila: "07:56"}}
  - {number: 37202, at: Zadní Mlýny, formed_from: 37201, times: {Zadní Mlýny: "08:10"},
     meets: {Černá Pila: [37203]}}
  - {number: 37203, at: Hradišťany, times: {Hradišťany: "08:02"}}
events:
  - {time: "08:05", what: switch_damaged, at: Černá Pila}
  - {time: "08:15", what: switch_signal_dark, at: Bukovka}
slips: [wrong_read_back, early_request]
goal: {37202: Hradišťany}
