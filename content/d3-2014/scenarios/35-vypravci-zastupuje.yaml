id: vypravci-zastupuje
title: Výpravčí místo dispečera
briefing: >-
  Spojení s dispečerem je přerušeno. Z Javorce se vám ozve vlak 17501 a ve vaší stanici čeká na
  odjezd vlak 17502. Udělejte, co smíte, a se zbytkem počkejte.
afterword: >-
  Výpravčí smí bez dispečera přijmout vlak ze sousední dopravny. Poslat vlak na trať D3 nesmí.
edition: d3-2014
articles: [47, 552, 553]
rules: [station_stands_in_only_when_cut_off, stay_when_cut_off, section_is_free]
level: medium
line: lipnov
seat: station
trains:
  - {number: 17501, at: Javorec, times: {Javorec: "08:03"}, meets: {Kamenný Brod: [17502]}}
  - {number: 17502, at: Kamenný Brod, times: {Kamenný Brod: "08:14"}}
events:
  - {what: phone_down}
  - {time: "08:21", what: phone_up}
