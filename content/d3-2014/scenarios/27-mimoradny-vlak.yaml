id: mimoradny-vlak
title: Mimořádný vlak
briefing: >-
  Z Lipnova má jet mimořádný vlak 87501. Jeho jízdní řád počítá s křižováním ve Vraněticích s
  vlakem 17502, který o něm zatím neví. Doveďte oba do Vranětic.
afterword: >-
  Mimořádný vlak smí vyjet, až o něm vědí všichni, kdo jedou proti němu.
edition: d3-2014
articles: [247, 248, 250, 346]
rules: [opposing_drivers_know_of_extra, station_knows_of_extra, extra_has_its_tracks,
        both_drivers_are_told]
level: medium
line: lipnov
seat: dispatcher
trains:
  - {number: 87501, at: Lipnov, extra: true, times: {Lipnov: "08:05"}, meets: {Vranětice: [17502]}}
  - {number: 17502, at: Kamenný Brod, times: {Kamenný Brod: "08:04"}}
goal: {87501: Vranětice, 17502: Vranětice}
