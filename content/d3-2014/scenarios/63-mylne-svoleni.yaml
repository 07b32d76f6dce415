id: mylne-svoleni
title: Mylné svolení ve stanici
briefing: >-
  Vlak 27102 měl z Týnce nad Olšavkou už odjet a cestující se ptají, na co se čeká. Přijměte vlak
  27101 a vlak 27102 vypravte.
afterword: >-
  V přilehlé stanici odpovídá za vyčkání na protijedoucí vlak také výpravčí.
edition: d3-2014
articles: [267, 305]
rules: [wait_for_opposing_trains, ask_after_opposing_train]
level: hard
line: brezova
seat: station
trains:
  - {number: 27101, at: Ovesná, running: true, times: {Ovesná: "07:52"}, meets: {Týnec nad Olšavkou: [27102]}}
  - {number: 27102, at: Týnec nad Olšavkou, times: {Týnec nad Olšavkou: "07:59"}}
events:
  - {what: delay, train: 27101, minutes: 8}
slips: [false_consent]
