- rule: not_before_consented_time
  trains:
    - {number: 17501, at: Olšinky}
  given:
    - {do: request, train: 17501, leaving: "08:05"}
    - {do: grant, train: 17501}
  broken_by:
    - {do: depart, train: 17501, time: "08:04"}
  kept_by:
    - {do: depart, train: 17501, time: "08:05"}

- rule: early_run_to_station_is_agreed
  trains:
    - {number: 17501, at: Javorec, times: {Javorec: "08:10"}}
  given:
    - {do: announce, train: 17501}
  broken_by:
    - {do: request, train: 17501, to: Kamenný Brod}
    - {do: grant, train: 17501, to: Kamenný Brod}
  kept_by:
    - {do: notify_station, train: 17501, about: early}
    - {do: request, train: 17501, to: Kamenný Brod}
    - {do: grant, train: 17501, to: Kamenný Brod}

- rule: missed_departure_is_reported
  trains:
    - {number: 17501, at: Olšinky, times: {Olšinky: "08:02"}}
  given:
    - {do: request, train: 17501, to: Vranětice}
    - {do: grant, train: 17501, to: Vranětice}
  broken_by:
    - {do: depart, train: 17501, time: "08:04"}
  kept_by:
    - {do: report_delay, train: 17501, time: "08:03"}
    - {do: depart, train: 17501, time: "08:04"}

- rule: delay_is_reported
  trains:
    - {number: 17501, at: Olšinky, times: {Olšinky: "08:00"}}
  broken_by:
    - {do: request, train: 17501, leaving: "08:05"}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
  kept_by:
    - {do: request, train: 17501, leaving: "08:04"}
    - {do: grant, train: 17501}
    - {do: depart, train: 17501}
