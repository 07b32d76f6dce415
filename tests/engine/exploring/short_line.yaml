# Small enough to search whole in a test.
id: kratka
name: Dolní – Horní
fictional: true
report_everywhere: false
places:
  - {name: Dolní, km: 0, kind: dispatching, at: v Dolní, from: z Dolní, to: do Dolní,
     tracks: [1, 2, 3]}
  - {name: Lhota, km: 4, at: ve Lhotě, from: ze Lhoty, to: do Lhoty, tracks: [1, 2],
     switches: hand, meetings: true, simultaneous_entries: false}
  - {name: Horní, km: 9, kind: adjacent, at: v Horní, from: z Horní, to: do Horní,
     tracks: [1, 2, 3]}
crossings:
  - {km: 2.5}
