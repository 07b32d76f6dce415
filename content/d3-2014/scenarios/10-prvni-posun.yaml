id: prvni-posun
title: Posun v dopravně
briefing: >-
  S manipulačním vlakem 37201 přijíždíte do Bukovky, kde máte přestavit vůz. Po posunu pokračujte
  do Černé Pily.
afterword: >-
  Posun začíná svolením a končí hlášením. Mezi tím do dopravny nesmí žádný vlak.
edition: d3-2014
articles: [502, 510, 512]
rules: [consent_before_shunting, end_of_shunting_is_reported, shunting_ends_in_time]
level: easy
line: hradistany
seat: driver
train: 37201
trains:
  - {number: 37201, at: Hradišťany, running: true, times: {Hradišťany: "07:54"}, shunts: {Bukovka: 8}}
goal: {37201: Černá Pila}
