id: nasledny-vlak
title: Dva vlaky za sebou
briefing: >-
  Z Březové Lady jedou krátce po sobě vlaky 27101 a 27103. Doveďte první do Malého Újezdce a druhý
  do Střížovek.
afterword: >-
  Volný oddíl nestačí. Následný vlak potřebuje i jistotu, že na jeho vjezdové koleji nikdo
  nestojí, nebo rozkaz.
edition: d3-2014
articles: [241, 265, 268, 271, 272]
rules: [section_is_free, following_train_is_protected]
level: easy
line: brezova
seat: dispatcher
trains:
  - {number: 27101, at: Březová Lada, times: {Březová Lada: "08:01", Dubnice: "08:12"}}
  - {number: 27103, at: Březová Lada, tracks: {Březová Lada: 2}, times: {Březová Lada: "08:05"}}
goal: {27101: Malý Újezdec, 27103: Střížovky}
