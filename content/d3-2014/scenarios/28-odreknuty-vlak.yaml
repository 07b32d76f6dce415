id: odreknuty-vlak
title: Odřeknutý vlak
briefing: >-
  Vlak 27101 má ve Střížovkách křižovat s vlakem 27102 a jednat tam jako vlak druhý. Sudý vlak
  však dnes nepojede. Doveďte vlak 27101 do Malého Újezdce.
afterword: >-
  S křižováním odpadá i důvod zastavit před tabulkou. Obojí se ruší rozkazem.
edition: d3-2014
articles: [247, 248, 305, 400]
rules: [told_of_cancelled_train, needless_stop_is_lifted, opposing_trains_reported_in,
        cancelled_train_does_not_run]
level: medium
line: brezova
seat: dispatcher
trains:
  - {number: 27101, at: Dubnice, times: {Dubnice: "08:06"}, meets: {Střížovky: [27102]}}
  - {number: 27102, at: Malý Újezdec, times: {Malý Újezdec: "08:04"}}
events:
  - {what: cancelled, train: 27102}
goal: {27101: Malý Újezdec}
