# A fictional through line, and the one that the lessons use.
id: lipnov
name: Lipnov – Kamenný Brod
edition: d3-2014
fictional: true
report_everywhere: false
places:
  - {name: Lipnov, km: 0.0, kind: dispatching, at: v Lipnově, from: z Lipnova, to: do Lipnova,
     tracks: [1, 2, 3]}
  - {name: Olšinky, km: 5.2, at: v Olšinkách, from: z Olšinek, to: do Olšinek,
     tracks: [1, 2], switches: self_restoring, odd_track: 1, even_track: 2, meetings: true}
  - {name: Vranětice, km: 11.8, at: ve Vraněticích, from: z Vranětic, to: do Vranětic,
     tracks: [1, 2], switches: self_restoring, odd_track: 1, even_track: 2, meetings: true}
  - {name: Studená Lhotka, km: 16.4, at: ve Studené Lhotce, from: ze Studené Lhotky,
     to: do Studené Lhotky}
  - {name: Javorec, km: 22.9, at: v Javorci, from: z Javorce, to: do Javorce,
     tracks: [1, 2], switches: hand, meetings: true, simultaneous_entries: false}
  - {name: Kamenný Brod, km: 28.5, kind: adjacent, at: v Kamenném Brodě,
     from: z Kamenného Brodu, to: do Kamenného Brodu, tracks: [1, 2, 3]}
crossings:
  - {km: 8.3, protection: lights}
