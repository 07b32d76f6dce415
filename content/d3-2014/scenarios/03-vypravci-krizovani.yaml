id: vypravci-krizovani
title: Křižování v přilehlé stanici
briefing: >-
  Sloužíte v Kamenném Brodě a s dispečerem mluvíte za strojvedoucí. Z trati přijede vlak 17501,
  proti němu má odjet vlak 17502. Přijměte první a vypravte druhý.
afterword: >-
  Výpravčí žádá o odjezd až poté, co sám ohlásil příjezd protijedoucího vlaku.
edition: d3-2014
articles: [47, 260, 261, 262, 264, 267, 305]
rules: [ask_after_opposing_train, wait_for_opposing_trains, report_on_arrival,
        consent_before_departure]
level: easy
line: lipnov
seat: station
trains:
  - {number: 17501, at: Javorec, running: true, times: {Javorec: "07:57"}, meets: {Kamenný Brod: [17502]}}
  - {number: 17502, at: Kamenný Brod, times: {Kamenný Brod: "08:07"}}
