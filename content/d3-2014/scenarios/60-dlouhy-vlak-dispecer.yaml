id: dlouhy-vlak-dispecer
title: Dlouhý vlak na stole dispečera
briefing: >-
  Dlouhý vlak 87501 křižuje v Olšinkách s vlakem 17502. Poslouchejte, co přesně jeho strojvedoucí
  hlásí. Doveďte ho do Vranětic a sudý vlak do Lipnova.
afterword: >-
  Hlášení o obsazeném zhlaví a neuvolněné trati není hlášením příjezdu.
edition: d3-2014
articles: [265, 477, 478, 481]
rules: [no_consent_over_fouled_throat, section_is_free]
level: hard
line: lipnov
seat: dispatcher
trains:
  - {number: 87501, at: Lipnov, running: true, long: true, times: {Lipnov: "07:58"},
     tails: {Olšinky: line}, meets: {Olšinky: [17502]}}
  - {number: 17502, at: Vranětice, running: true, times: {Vranětice: "07:53"}}
slips: [early_request]
goal: {87501: Vranětice, 17502: Lipnov}
