id: krizovani-do-stanice
title: Křižování do vlastní stanice
briefing: >-
  Vlaky 17501 a 17502 mají křižovat v Javorci, ale dispečer je nedosažitelný a vlak 17502 bez jeho
  svolení z vaší stanice odjet nesmí. Se strojvedoucím v Javorci spojení máte. Dostaňte vlak 17501
  do Kamenného Brodu.
afterword: >-
  Výpravčí smí křižování přeložit jediným směrem: ze sousední dopravny k sobě. Koleje ani pořadí
  se přitom neurčují.
edition: d3-2014
articles: [320, 552]
rules: [station_moves_meeting_only_to_itself, station_stands_in_only_when_cut_off]
level: hard
line: lipnov
seat: station
until: "08:35"
trains:
  - {number: 17501, at: Javorec, times: {Javorec: "08:00"}, meets: {Javorec: [17502]}}
  - {number: 17502, at: Kamenný Brod, times: {Kamenný Brod: "08:01"}}
events:
  - {what: phone_down}
orders:
  - {train: 17501, by: Kamenný Brod, parts: [{cross: 17502, at: Kamenný Brod}]}
  - {train: 17502, by: Kamenný Brod, parts: [{cross: 17501, at: Kamenný Brod}]}
goal: {17501: Kamenný Brod}
