id: prelozte-krizovani
title: Přeložte křižování
briefing: >-
  Vlaky 17501 a 17502 mají křižovat v Olšinkách, ale sudý vlak se zdrží ve Studené Lhotce. Vlak
  17501 veze cestující na přípoj a ve Vraněticích musí být nejpozději v 8.38. Čekáním v
  Olšinkách to nestihne.
afterword: >-
  Křižování je přeloženo, až když ho mají písemně oba strojvedoucí a oba rozkaz správně přečetli.
edition: d3-2014
articles: [179, 182, 305, 315, 316, 498]
rules: [both_drivers_are_told, both_orders_agree, order_gives_each_train_a_track,
        wrong_read_back_is_caught, tracks_in_words, meet_only_where_allowed,
        order_says_no_more_than_applies, dictate_only_at_standstill]
level: medium
line: lipnov
seat: dispatcher
until: "08:38"
trains:
  - {number: 17501, at: Olšinky, times: {Olšinky: "08:20"}, meets: {Olšinky: [17502]}}
  - {number: 17502, at: Studená Lhotka, times: {Studená Lhotka: "08:00"}}
events:
  - {what: delay, train: 17502, minutes: 20}
goal: {17501: Vranětice, 17502: Vranětice}
slips: [wrong_read_back]
