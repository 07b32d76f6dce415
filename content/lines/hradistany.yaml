# A fictional dead-end branch with two sidings and a závorář.
id: hradistany
name: Hradišťany – Zadní Mlýny
edition: d3-2014
fictional: true
report_everywhere: true
speed: 40
places:
  - {name: Hradišťany, km: 0.0, kind: dispatching, at: v Hradišťanech, from: z Hradišťan,
     to: do Hradišťan, tracks: [1, 2, 3]}
  - {name: Bukovka, km: 4.1, at: v Bukovce, from: z Bukovky, to: do Bukovky,
     tracks: [1, 2], switches: self_restoring, odd_track: 1, even_track: 2, meetings: true}
  - {name: Černá Pila, km: 9.6, at: v Černé Pile, from: z Černé Pily, to: do Černé Pily,
     tracks: [1, 2], manipulation_tracks: [3], switches: hand, meetings: true}
  - {name: Zadní Mlýny, km: 13.4, at: v Zadních Mlýnech, from: ze Zadních Mlýnů,
     to: do Zadních Mlýnů, tracks: [1, 2], dead_end_tracks: [2], switches: hand, meetings: true,
     simultaneous_entries: false}
crossings:
  - {km: 2.6, protection: barriers, keeper: Závorářské stanoviště 1}
  - {km: 10.1, protection: lights, checked_at: [Černá Pila]}
sidings:
  - {name: Vlečka Kamenolom, km: 6.8, at: na vlečce Kamenolom, from: z vlečky Kamenolom,
     to: na vlečku Kamenolom, clears_line: true}
  - {name: Nákladiště Obora, km: 11.7, at: na nákladišti Obora, from: z nákladiště Obora,
     to: na nákladiště Obora}
keeper_posts:
  - {name: Závorářské stanoviště 1, km: 2.6}
