id: kontrola-prejezdu
title: Kontrola přejezdu
briefing: >-
  Stojíte s vlakem 37201 v Černé Pile. PND3 vám tu ukládá kontrolovat přejezd v km 10,1. Dojeďte
  do Zadních Mlýnů a ukončete tam službu.
afterword: >-
  O poruše, kterou ukazuje jen indikace v dopravně, se dispečer dozví pouze od strojvedoucího.
edition: d3-2014
articles: [58, 87, 88, 90]
rules: [crossing_is_checked, fault_is_reported, caution_is_kept]
level: easy
line: hradistany
seat: driver
train: 37201
trains:
  - {number: 37201, at: Černá Pila, times: {Černá Pila: "08:04"}}
events:
  - {what: crossing_fault, km: 10.1, unseen: true}
