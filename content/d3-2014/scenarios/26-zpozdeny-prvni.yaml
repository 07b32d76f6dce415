id: zpozdeny-prvni
title: Zpožděný vlak první
briefing: >-
  Cestou do Ovesné vás zdržel strom u koleje. S vlakem 27101 tam máte být vlakem prvním při
  křižování. Dojeďte do Týnce nad Olšavkou.
afterword: >-
  Kdo přijíždí o víc než pět minut později, musí počítat s tím, že druhý vlak už vjíždí.
edition: d3-2014
articles: [404, 498]
rules: [late_first_train_enters_on_sight, delay_is_reported]
level: medium
line: brezova
seat: driver
train: 27101
trains:
  - {number: 27101, at: Malý Újezdec, running: true, times: {Malý Újezdec: "07:55"}, meets: {Ovesná: [27102]}}
  - {number: 27102, at: Týnec nad Olšavkou, running: true, times: {Týnec nad Olšavkou: "07:58"}}
events:
  - {what: delay, train: 27101, minutes: 7}
