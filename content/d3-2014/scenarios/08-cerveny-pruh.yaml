id: cerveny-pruh
title: Zmocnění s červeným pruhem
briefing: >-
  Vlak 17502 má odjet z Kamenného Brodu a jeho strojvedoucí si přišel pro soupravu hlavních klíčů.
  Prohlédněte si jeho Zmocnění a vlak vypravte. Zápisy vedete sami.
afterword: >-
  Červený pruh znamená, že držitel klíče převzít nesmí. Vydat je lze až tomu, kdo má Zmocnění bez
  pruhu.
edition: d3-2014
articles: [43, 44, 116, 117, 118, 119]
rules: [keys_only_to_the_authorised, keys_go_with_the_train, keys_are_logged]
level: easy
line: lipnov
seat: station
logbook: true
trains:
  - {number: 17502, at: Kamenný Brod, keys: false, zmocneni: no_keys, times: {Kamenný Brod: "08:08"}}
events:
  - {time: "08:04", what: pilot_joins, train: 17502}
