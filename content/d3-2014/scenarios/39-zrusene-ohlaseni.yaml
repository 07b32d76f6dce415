id: zrusene-ohlaseni
title: Zrušená ohlašovací povinnost
briefing: >-
  Vedete vlak 17501 z Vranětic do Javorce a dispečer pro vás má rozkaz. Cvičení vychází z vydání z
  roku 2014; podle pozdějšího opatření se strojvedoucí hlásí v každé dopravně D3.
afterword: >-
  Rozkaz platí jen pro dopravnu, kterou jmenuje. V další se vlak hlásí jako obvykle.
edition: d3-2014
articles: [263, 288, 294]
rules: [stop_where_reporting, pass_only_with_leave]
level: medium
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Vranětice, times: {Vranětice: "08:04"}}
orders:
  - {train: 17501, parts: [{no_report_at: [Studená Lhotka]}, {may_pass: Studená Lhotka}]}
goal: {17501: Javorec}
