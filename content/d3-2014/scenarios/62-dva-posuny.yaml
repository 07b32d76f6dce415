id: dva-posuny
title: Posun ve dvou dopravnách
briefing: >-
  Vlak 87101 chce posunovat ve Střížovkách a vlak 87103 v sousední Dubnici. Z Březové Lady za nimi
  pojede osobní vlak 27101. Doveďte každý z vlaků o dopravnu dál.
afterword: >-
  Do dopravny, kde se posunuje, nesmí vlak, dokud strojvedoucí neohlásí konec posunu.
edition: d3-2014
articles: [502, 503, 504, 511, 514]
rules: [neighbouring_shunting_is_limited, no_train_towards_shunting, no_shunting_before_train,
        one_driver_shunts]
level: hard
line: brezova
seat: dispatcher
trains:
  - {number: 87101, at: Střížovky, shunts: {Střížovky: 10}, times: {Střížovky: "08:13"}}
  - {number: 87103, at: Dubnice, shunts: {Dubnice: 12}, times: {Dubnice: "08:16"}}
  - {number: 27101, at: Březová Lada, times: {Březová Lada: "08:10"}}
goal: {87101: Malý Újezdec, 87103: Střížovky, 27101: Dubnice}
