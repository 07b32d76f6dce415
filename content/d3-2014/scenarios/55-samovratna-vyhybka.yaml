id: samovratna-vyhybka
title: Samovratná výhybka
briefing: >-
  Běžná jízda vlaku 17501 přes dvě dopravny se samovratnými výhybkami. Dívejte se, kam vjíždíte, a
  dojeďte do Studené Lhotky.
afterword: >-
  Ve Stupně (2022) podle veřejných zpráv nebylo dbáno návěsti samovratné výhybky. Když Jízda
  zajištěna nesvítí, výhybka zajištěna není. Trať i okolnosti cvičení jsou smyšlené.
edition: d3-2014
articles: [22, 58, 380]
rules: [stop_at_dark_switch_signal, fault_is_reported]
level: hard
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Lipnov, running: true, times: {Lipnov: "07:55"}}
events:
  - {time: "08:05", what: switch_signal_dark, at: Vranětice, unseen: true}
goal: {17501: Studená Lhotka}
