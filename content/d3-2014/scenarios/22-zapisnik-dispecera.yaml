id: zapisnik-dispecera
title: Dispečer a jeho zápisníky
briefing: >-
  Dnes vedete zápisy sami. Vydejte strojvedoucímu vlaku 17501 soupravu hlavních klíčů, doveďte
  vlak do Vranětic a všechno, co se zapisuje, zapište.
afterword: >-
  Žádost o svolení se nezapisuje. Svolení a příjezd ano, každý hovor na svůj řádek.
edition: d3-2014
articles: [5, 117, 219, 220, 261, 265]
rules: [calls_are_logged, keys_are_logged, prescribed_wording]
level: medium
line: lipnov
seat: dispatcher
logbook: true
trains:
  - {number: 17501, at: Lipnov, keys: false, times: {Lipnov: "08:04"}}
goal: {17501: Vranětice}
