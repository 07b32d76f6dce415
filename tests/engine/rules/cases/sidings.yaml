- rule: siding_is_locked
  line: hradistany
  trains:
    - {number: 17502, at: Zadní Mlýny, running: true}
  given:
    - {do: serve_siding, train: 17502, siding: Nákladiště Obora}
  broken_by:
    - {do: depart, train: 17502}
  kept_by:
    - {do: restore_switches, train: 17502}
    - {do: depart, train: 17502}
    - {do: arrive, train: 17502}

- rule: line_is_cleared_only_where_allowed
  line: hradistany
  trains:
    - {number: 17502, at: Zadní Mlýny}
    - {number: 17501, at: Bukovka}
  broken_by:
    - {do: request, train: 17502, to: Nákladiště Obora}
    - {do: grant, train: 17502, to: Nákladiště Obora}
  kept_by:
    - {do: request, train: 17501, to: Vlečka Kamenolom}
    - {do: grant, train: 17501, to: Vlečka Kamenolom}

- rule: consent_to_leave_siding
  line: hradistany
  trains:
    - {number: 17501, at: Bukovka}
  given:
    - {do: request, train: 17501, to: Vlečka Kamenolom}
    - {do: grant, train: 17501, to: Vlečka Kamenolom}
    - {do: depart, train: 17501}
    - {do: serve_siding, train: 17501, siding: Vlečka Kamenolom, clear_line: true}
    - {do: restore_switches, train: 17501}
    - {do: report_arrival, train: 17501}
  broken_by:
    - {do: depart, train: 17501}
  kept_by:
    - {do: request, train: 17501, to: Černá Pila}
    - {do: grant, train: 17501, to: Černá Pila}
    - {do: depart, train: 17501}
    - {do: restore_switches, train: 17501}
    - {do: arrive, train: 17501}
