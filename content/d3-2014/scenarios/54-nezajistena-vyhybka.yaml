id: nezajistena-vyhybka
title: Přestavit nestačí
briefing: >-
  V Dubnici křižujete s vlakem 27102, prší a výhybky se tu stavějí ručně. Z každé strany vedou na
  jinou kolej. Dojeďte s vlakem 27101 do Střížovek.
afterword: >-
  Nezajištěná výhybka stála podle veřejných zpráv za nehodou v Rýmařově (2018). Správná poloha je
  jen polovina práce. Trať i okolnosti cvičení jsou smyšlené.
edition: d3-2014
articles: [22, 125, 358, 418]
rules: [switch_is_secured, switches_are_locked_back, exit_switches_are_set]
level: hard
line: brezova
seat: driver
train: 27101
trains:
  - {number: 27101, at: Březová Lada, running: true, times: {Březová Lada: "07:56"}, meets: {Dubnice: [27102]}}
  - {number: 27102, at: Střížovky, running: true, times: {Střížovky: "07:58"}}
goal: {27101: Střížovky}
