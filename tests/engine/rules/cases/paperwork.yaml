# Words and records exist only in a drill. The scenario is played by its hints up to the first
# move that does `at`; that move is then made with these fields changed.
- rule: prescribed_wording
  scenario: prvni-krizovani
  at: report_arrival
  broken_by: {words: "Přijel jsem do Vranětic v 8.00. Novák"}
  kept_by: {words: "vlak 17501 ve vraneticich v 8:00 novak"}

- rule: tracks_in_words
  scenario: prelozte-krizovani
  at: order
  broken_by: {parts: [{cross: "17502", at: Vranětice, track: "1", other_track: dvě, act_as: ""}]}
  kept_by: {parts: [{cross: "17502", at: Vranětice, track: Jedna, other_track: dve, act_as: ""}]}

- rule: order_is_taken_down_exactly
  scenario: rozkaz-do-kabiny
  at: read_back
  broken_by: {parts: [{cross: 17502, at: Vranětice, track: dvě, other_track: jedna}]}
  kept_by: {parts: [{cross: 17502, at: Vranětice, track: jedna, other_track: dvě}]}

- rule: wrong_read_back_is_caught
  scenario: prelozte-krizovani
  at: correct
  broken_by: {do: approve}
  kept_by: {do: correct}

- rule: calls_are_logged
  scenario: zapisnik-v-kabine
  at: log
  broken_by:
    cells: {"1": 2. 3., "2": "8:02", "3": Černá Pila, "4": "37202", "8": "8.02", "10": Pokorný}
  kept_by:
    cells: {"1": 2. 3., "2": "8:02", "3": z Černé Pily, "4": "37202", "5": "08.02", "10": pokorny}

- rule: keys_are_logged
  scenario: cerveny-pruh
  at: log
  broken_by: {cells: {day: 2. 3. 2015, train: "17502", set: A, count: 4/3}}
  kept_by: {cells: {day: 2. 3. 2015, train: "17502", set: A, count: 4 / 3, signature: Řezníček}}
