id: zpozdeni
title: Zpoždění se hlásí
briefing: >-
  Vedete vlak 27102 z Malého Újezdce. Nakládka kol trvá déle, než má, a ve Střížovkách vás potká
  další zdržení. Dojeďte do Dubnice.
afterword: >-
  Hlásí se zpoždění od pěti minut, každá jeho změna o pět minut, a také to, že vlak v dovoleném
  čase neodjede.
edition: d3-2014
articles: [266, 270, 498]
rules: [delay_is_reported, missed_departure_is_reported, request_in_time,
        not_before_consented_time]
level: easy
line: brezova
seat: driver
train: 27102
trains:
  - {number: 27102, at: Malý Újezdec, times: {Malý Újezdec: "08:03"}}
events:
  - {what: delay, train: 27102, minutes: 9}
  - {time: "08:19", what: delay, train: 27102, minutes: 6}
goal: {27102: Dubnice}
