id: na-obsazenou-kolej
title: Vjezd na obsazenou a na kusou kolej
briefing: >-
  Vedete vlak 37201 z Bukovky do Zadních Mlýnů. Čtěte pozorně TJŘ i to, co vám nadiktuje dispečer.
afterword: >-
  O obsazené koleji zpravuje rozkaz, o kusé nikdo: tu musí strojvedoucí znát z PND3.
edition: d3-2014
articles: [348, 433, 436, 437]
rules: [on_sight_to_obstructed_track, stop_for_another_track]
level: medium
line: hradistany
seat: driver
train: 37201
trains:
  - {number: 37201, at: Bukovka, times: {Bukovka: "08:03"}, tracks: {Zadní Mlýny: 2}}
events:
  - {what: vehicles_left, at: Černá Pila, track: 1}
