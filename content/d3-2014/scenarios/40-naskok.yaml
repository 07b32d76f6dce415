id: naskok
title: Jízda s náskokem
briefing: >-
  Dlouhý nákladní vlak 87101 je v Ovesné připraven o deset minut dřív a chce do Týnce nad
  Olšavkou. Dovolte mu jízdu s náskokem; ve stanici má být do 8.14.
afterword: >-
  Náskok dovoluje dispečer svolením k odjezdu. Do přilehlé stanice ho ale musí nejdřív sjednat.
edition: d3-2014
articles: [269, 482, 492, 493]
rules: [early_run_to_station_is_agreed, station_hears_first, station_knows_of_long_train]
level: medium
line: brezova
seat: dispatcher
until: "08:14"
trains:
  - {number: 87101, at: Ovesná, long: true, early: 10, times: {Ovesná: "08:13"}}
