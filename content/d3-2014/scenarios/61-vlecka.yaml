id: vlecka
title: Uzamčen na vlečce
briefing: >-
  S vlakem 37201 obsloužíte vlečku Kamenolom a uvolníte přitom traťovou kolej. Potom pokračujte do
  Černé Pily.
afterword: >-
  Z vlečky se hlásí až po uzamčení výhybky a vyjíždí se z ní jen na nové svolení.
edition: d3-2014
articles: [458, 459, 460]
rules: [siding_is_locked, consent_to_leave_siding]
level: hard
line: hradistany
seat: driver
train: 37201
trains:
  - {number: 37201, at: Bukovka, serves: Vlečka Kamenolom, times: {Bukovka: "08:03"}}
goal: {37201: Černá Pila}
