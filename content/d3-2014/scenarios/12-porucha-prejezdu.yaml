id: porucha-prejezdu
title: Porucha přejezdu
briefing: >-
  Udržující zaměstnanec hlásí poruchu přejezdu v km 8,3. Přejezdník tam není. Doveďte vlak 17501 z
  Lipnova do Vranětic a vlak 17502 odtud do Olšinek.
afterword: >-
  Vlak, který teprve vyjíždí ze stanice, dostává rozkaz už tam. Ostatním se diktuje v poslední
  dopravně před přejezdem.
edition: d3-2014
articles: [90, 179]
rules: [told_of_faulty_crossing, wrong_read_back_is_caught]
level: easy
line: lipnov
seat: dispatcher
trains:
  - {number: 17501, at: Lipnov, times: {Lipnov: "08:04"}, meets: {Olšinky: [17502]}}
  - {number: 17502, at: Vranětice, times: {Vranětice: "08:03"}}
events:
  - {what: crossing_fault, km: 8.3}
goal: {17501: Vranětice, 17502: Olšinky}
slips: [wrong_read_back]
