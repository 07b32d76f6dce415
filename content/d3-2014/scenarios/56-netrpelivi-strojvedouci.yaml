id: netrpelivi-strojvedouci
title: Netrpěliví strojvedoucí
briefing: >-
  Vlaky 17501 a 17502 křižují ve Vraněticích a oba strojvedoucí spěchají. Věřte jen tomu, co bylo
  opravdu ohlášeno. Doveďte lichý vlak do Studené Lhotky a sudý do Olšinek.
afterword: >-
  Žádost o odjezd nedokazuje, že dojel žadatel, ani že dojel vlak proti němu.
edition: d3-2014
articles: [265, 267, 268, 305]
rules: [opposing_trains_reported_in, request_is_no_report, section_is_free]
level: hard
line: lipnov
seat: dispatcher
trains:
  - {number: 17501, at: Olšinky, running: true, times: {Olšinky: "07:53"}, meets: {Vranětice: [17502]}}
  - {number: 17502, at: Studená Lhotka, running: true, times: {Studená Lhotka: "07:56"}}
events:
  - {what: delay, train: 17502, minutes: 4}
slips: [early_request, request_without_report]
goal: {17501: Studená Lhotka, 17502: Olšinky}
