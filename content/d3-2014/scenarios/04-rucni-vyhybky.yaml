id: rucni-vyhybky
title: Na druhou kolej
briefing: >-
  Vlak 17501 má v Javorci podle TJŘ kolej 2, ale ručně stavěné výhybky jsou tam uzamčeny na kolej
  1. Projeďte Javorcem a dojeďte do Kamenného Brodu.
afterword: >-
  Výhybky se vracejí do základní polohy dvakrát: po vjezdu a po odjezdu.
edition: d3-2014
articles: [22, 125, 348, 349, 358, 418]
rules: [enter_the_assigned_track, stop_for_another_track, switch_is_secured,
        exit_switches_are_set, switches_are_locked_back]
level: easy
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Studená Lhotka, running: true, tracks: {Javorec: 2},
     times: {Studená Lhotka: "07:52", Javorec: "08:06"}}
