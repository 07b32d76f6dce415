id: jizda-pmd
title: Traťový stroj jako PMD
briefing: >-
  Traťový stroj chce z Dubnice do Střížovek, ale oddílem právě jede vlak 27101. Dovolte PMD,
  jakmile to půjde, a doveďte vlak do Malého Újezdce.
afterword: >-
  PMD nejezdí za vlakem. Setká-li se s ním v dopravně, musí to oba strojvedoucí mít v rozkazu.
edition: d3-2014
articles: [534, 535, 538, 540]
rules: [pmd_follows_nobody, pmd_to_nearest_place, meeting_is_arranged, section_is_free]
level: medium
line: brezova
seat: dispatcher
trains:
  - {number: 27101, at: Dubnice, running: true, times: {Dubnice: "07:59", Střížovky: "08:16"}}
  - {number: 99001, at: Dubnice, to: Střížovky, pmd: true, times: {Dubnice: "08:01"}}
goal: {27101: Malý Újezdec, 99001: Střížovky}
