# Played as in paperwork.yaml; `waits` minutes go by in place of the move.
- rule: report_without_delay
  scenario: prvni-krizovani
  at: report_arrival
  broken_by: {waits: 3}
  kept_by: {waits: 2}

- rule: report_without_delay
  scenario: vypravci-krizovani
  at: report_arrival
  broken_by: {waits: 3}
  kept_by: {waits: 2}

- rule: request_is_answered
  scenario: prvni-svoleni
  at: grant
  broken_by: {waits: 3}
  kept_by: {waits: 2}

- rule: entry_is_locked_before_next_train
  scenario: predjizdeni
  at: restore_switches
  given: [{do: report_arrival, train: 87501}]
  broken_by: {waits: 9}
  kept_by: {waits: 8}
