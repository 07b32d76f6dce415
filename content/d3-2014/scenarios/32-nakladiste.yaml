id: nakladiste
title: Obsluha nákladiště
briefing: >-
  Cestou ze Zadních Mlýnů obsloužíte s vlakem 37202 nákladiště Obora. Traťovou kolej přitom
  neuvolňujete. Dojeďte do Černé Pily.
afterword: >-
  Oddíl zůstává po celou dobu váš, proto se o posun nežádá. Výhybku ale musíte zamknout dřív, než
  se rozjedete.
edition: d3-2014
articles: [448, 453]
rules: [siding_is_locked, line_is_cleared_only_where_allowed]
level: medium
line: hradistany
seat: driver
train: 37202
trains:
  - {number: 37202, at: Zadní Mlýny, serves: Nákladiště Obora, times: {Zadní Mlýny: "08:03"}}
goal: {37202: Černá Pila}
