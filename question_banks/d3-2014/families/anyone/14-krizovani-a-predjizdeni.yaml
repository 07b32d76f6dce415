# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v304-druh-setkani
  seats: [staff]
  options:
    a: O křižování.
    b: O předjíždění nebo dostižení.
    c: O žádné z těchto setkání.
  cases:
  - text: >-
      V dopravně D3 Javorec se sejdou dva vlaky, každý s vlastní soupravou. Jeden přijel po trati
      D3 od Studené Lhotky a jízdu tu končí. Druhý tu jízdu teprve začíná a pojede do Studené Lhotky.
      O co podle D3 jde?
    key: a
    fact: Druhý vlak odjede do oddílu, ze kterého první přijel.
    articles: [304]
    because: >-
      Čl. 304: rozhoduje společný prostorový oddíl. Křižovat mohou i vlaky končící a výchozí.
  - text: >-
      V dopravně D3 Javorec se sejdou dva vlaky, každý s vlastní soupravou. Jeden přijel po trati
      D3 od Studené Lhotky a jízdu tu končí. Druhý přijede od Studené Lhotky po něm a také tu končí.
      O co podle D3 jde?
    key: b
    fact: Oba vlaky jedou týmž směrem.
    articles: [304]
    because: >-
      Čl. 304: setkání vlaků stejného směru je předjíždění nebo dostižení.
  - text: >-
      V přilehlé stanici Kamenný Brod se sejdou dva vlaky, každý s vlastní soupravou. Jeden přijel
      po trati D3 od Javorce a jízdu tu končí. Druhý přijel proti němu po hlavní trati a odjede po
      ní dál. O co podle D3 jde?
    key: c
    fact: Žádný z vlaků neodjede do oddílu, odkud přijel druhý.
    articles: [304]
    because: >-
      Čl. 304: při křižování jede odjíždějící vlak do oddílu, ze kterého druhý přijel. To se tu neděje
      a vlaky nejsou ani téhož směru.
