id: obsazena-kolej
title: Vozy na dopravní koleji
briefing: >-
  Ve Vraněticích zůstaly na koleji 1 odstavené vozy. Vlaky 17501 a 17502 tam mají křižovat.
  Doveďte je do Vranětic.
afterword: >-
  O vozech musí vědět oba strojvedoucí, i ten, který jede na volnou kolej.
edition: d3-2014
articles: [430, 432, 433]
rules: [told_of_occupied_entry_track, told_of_vehicles_in_dopravna]
level: medium
line: lipnov
seat: dispatcher
trains:
  - {number: 17501, at: Olšinky, times: {Olšinky: "08:04"}, meets: {Vranětice: [17502]}}
  - {number: 17502, at: Studená Lhotka, times: {Studená Lhotka: "08:05"}}
events:
  - {what: vehicles_left, at: Vranětice, track: 1}
goal: {17501: Vranětice, 17502: Vranětice}
