id: ranni-spicka
title: Ranní špička
briefing: >-
  Tři vlaky, dvě křižování a žádné návěstidlo. Doveďte všechny vlaky na konec trati.
afterword: >-
  Příjezd vlaku z přilehlé stanice do první dopravny se té stanici předává.
edition: d3-2014
articles: [262, 265, 267, 269, 272, 305]
rules: [arrival_is_relayed, opposing_trains_reported_in, section_is_free, station_hears_first,
        request_is_no_report]
level: hard
line: brezova
seat: dispatcher
trains:
  - {number: 27101, at: Březová Lada, times: {Březová Lada: "08:02"},
     meets: {Střížovky: [27102], Ovesná: [27104]}}
  - {number: 27102, at: Týnec nad Olšavkou, times: {Týnec nad Olšavkou: "08:02"}}
  - {number: 27104, at: Týnec nad Olšavkou, tracks: {Týnec nad Olšavkou: 2}, times: {Týnec nad Olšavkou: "08:28"}}
slips: [early_request, request_without_report]
