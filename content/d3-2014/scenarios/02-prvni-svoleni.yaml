id: prvni-svoleni
title: První svolení
briefing: >-
  Řídíte trať a jede po ní jediný vlak. Doveďte vlak 17501 z Vranětic do Kamenného Brodu:
  potvrzujte hlášení a odpovídejte na žádosti.
afterword: >-
  Svolení sahá vždy jen do nejbližší dopravny s ohlašovací povinností. Před posledním oddílem se o
  vlaku musí dozvědět přilehlá stanice.
edition: d3-2014
articles: [260, 261, 263, 265, 269]
rules: [consent_to_next_reporting_place, station_hears_first, consent_answers_request]
level: easy
line: lipnov
seat: dispatcher
trains:
  - {number: 17501, at: Vranětice, times: {Vranětice: "08:03"}}
