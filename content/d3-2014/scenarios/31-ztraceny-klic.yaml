id: ztraceny-klic
title: Ztracený klíč
briefing: >-
  Ztratil se hlavní klíč od výhybek v Dubnici a ve Střížovkách si údržba vyzvedla náhradní klíče.
  Doveďte vlak 27101 do Malého Újezdce.
afterword: >-
  Kdykoli je klíč mimo kontrolu, nelze na základní polohu výhybky spoléhat.
edition: d3-2014
articles: [147, 163]
rules: [told_of_lost_key, told_of_spare_keys]
level: medium
line: brezova
seat: dispatcher
trains:
  - {number: 27101, at: Březová Lada, times: {Březová Lada: "08:04"}}
events:
  - {what: key_lost, at: Dubnice}
  - {what: spare_keys_out, at: Střížovky}
goal: {27101: Malý Újezdec}
slips: [wrong_read_back]
