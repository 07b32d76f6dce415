id: vyluka
title: Výluka mezi dvěma vlaky
briefing: >-
  Mezi Olšinkami a Vraněticemi má začít krátká výluka, ale v úseku ještě jede vlak 17501. Vlak
  17502 počká ve Vraněticích na její konec. Proveďte výluku a doveďte vlak 17502 do Olšinek.
afterword: >-
  Kdo byl o výluce zpraven rozkazem, dostane rozkaz i o jejím konci.
edition: d3-2014
articles: [561, 564, 565, 568, 569]
rules: [close_only_free_track, no_train_onto_closed_track, waiting_trains_know_of_closure,
        open_only_after_works, told_that_closure_ended]
level: medium
line: lipnov
seat: dispatcher
trains:
  - {number: 17501, at: Olšinky, running: true, times: {Olšinky: "07:56"}, meets: {Vranětice: [17502]}}
  - {number: 17502, at: Vranětice, times: {Vranětice: "08:16"}}
events:
  - {what: closure_due, between: [Olšinky, Vranětice]}
  - {time: "08:25", what: works_finished, between: [Olšinky, Vranětice]}
goal: {17502: Olšinky}
