id: vypravci-rozkaz
title: Rozkaz přes výpravčího
briefing: >-
  V Týnci nad Olšavkou stojí vlak 27102. Dispečer vám pro něj nadiktuje rozkaz. Sepište ho,
  přečtěte a vlak vypravte.
afterword: >-
  Pro výpravčího platí při diktování totéž co pro strojvedoucího.
edition: d3-2014
articles: [90, 178, 179, 182, 317]
rules: [order_is_taken_down_exactly, tracks_in_words, delay_is_reported]
level: medium
line: brezova
seat: station
trains:
  - {number: 27102, at: Týnec nad Olšavkou, times: {Týnec nad Olšavkou: "08:04"}}
events:
  - {what: crossing_fault, km: 10.4}
  - {what: switch_damaged, at: Ovesná}
  - {what: delay, train: 27102, minutes: 6}
