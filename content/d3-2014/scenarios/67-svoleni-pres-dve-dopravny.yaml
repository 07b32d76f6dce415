id: svoleni-pres-dve-dopravny
title: Svolení přes dva oddíly
briefing: >-
  Vlak 17501 se podle TJŘ ve Vraněticích ani ve Studené Lhotce nehlásí a s vlakem 17502 křižuje v
  Olšinkách. Sudý vlak se však zdrží. Oba vlaky mají být do 8.40 ve Vraněticích. Cvičení vychází z
  vydání z roku 2014; podle pozdějšího opatření se strojvedoucí hlásí všude.
afterword: >-
  Kde se vlaky setkají, tam se musí oba hlásit. K přeloženému křižování proto patří i nařízení
  ohlašovací povinnosti.
edition: d3-2014
articles: [263, 265, 288, 291, 315, 316]
rules: [report_where_trains_meet, consent_to_next_reporting_place, places_in_running_order,
        both_drivers_are_told]
level: hard
line: lipnov
seat: dispatcher
until: "08:40"
trains:
  - {number: 17501, at: Olšinky, reports_at: [Olšinky, Javorec], times: {Olšinky: "08:20"},
     meets: {Olšinky: [17502]}}
  - {number: 17502, at: Studená Lhotka, times: {Studená Lhotka: "08:00"}}
events:
  - {what: delay, train: 17502, minutes: 21}
goal: {17501: Vranětice, 17502: Vranětice}
