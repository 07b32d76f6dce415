# A fictional busy line on which every switch is worked by hand.
id: brezova
name: Březová Lada – Týnec nad Olšavkou
edition: d3-2014
fictional: true
report_everywhere: true
speed: 60
places:
  - {name: Březová Lada, km: 0.0, kind: dispatching, at: v Březové Ladě, from: z Březové Lady,
     to: do Březové Lady, tracks: [1, 2, 3, 4]}
  - {name: Dubnice, km: 3.9, at: v Dubnici, from: z Dubnice, to: do Dubnice,
     tracks: [1, 2], switches: hand, odd_track: 1, even_track: 2, meetings: true}
  - {name: Střížovky, km: 8.2, at: ve Střížovkách, from: ze Střížovek, to: do Střížovek,
     tracks: [1, 2, 3], manipulation_tracks: [4], switches: hand, meetings: true,
     simultaneous_entries: false}
  - {name: Malý Újezdec, km: 12.0, at: v Malém Újezdci, from: z Malého Újezdce,
     to: do Malého Újezdce, tracks: [1, 2], switches: hand, meetings: true}
  - {name: Ovesná, km: 16.7, at: v Ovesné, from: z Ovesné, to: do Ovesné,
     tracks: [1, 2], switches: hand, meetings: true, simultaneous_entries: false,
     always_report: true}
  - {name: Týnec nad Olšavkou, km: 20.3, kind: adjacent, at: v Týnci nad Olšavkou,
     from: z Týnce nad Olšavkou, to: do Týnce nad Olšavkou, tracks: [1, 2, 3]}
crossings:
  - {km: 5.5, protection: lights, prejezdnik: true}
  - {km: 10.4, protection: lights}
  - {km: 14.2, protection: signs}
  - {km: 19.6, protection: lights}
