# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d198-vlak-bez-radia
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Oba vlaky.
    b: Jen vlak 17503.
    c: Žádný z nich.
  cases:
  - text: >-
      V Lipnově čekají dva vlaky a na obou hnacích vozidlech je nefunkční rádiové zařízení; jiné
      nemají. Traťové telefony ve všech dopravnách fungují. Osobní vlak 17503 veze sto školáků a
      jede s průvodčím. Nákladní vlak 88501 veze cisterny a jede s vedoucím obsluhy vlaku. Který
      vlak smí v tomto stavu na trať?
    key: a
    fact: Žádný vlak není doprovázen jen strojvedoucím.
    articles: [198, 211]
    because: >-
      Čl. 198: bezpodmínečně je rádiové spojení předepsáno jen vlaku, který doprovází sám
      strojvedoucí. Jinak má pouze přednost.
  - text: >-
      V Lipnově čekají dva vlaky a na obou hnacích vozidlech je nefunkční rádiové zařízení; jiné
      nemají. Traťové telefony ve všech dopravnách fungují. Osobní vlak 17503 veze sto školáků a
      jede s průvodčím. Lokomotivní vlak 88501 jede pouze se strojvedoucím, a to do nejbližší
      dopravny. Který vlak smí v tomto stavu na trať?
    key: b
    fact: Vlak 88501 doprovází jen strojvedoucí.
    articles: [198]
    because: >-
      Čl. 198: vlak doprovázený jen strojvedoucím musí mít rádiové spojení s dispečerem vždy. Vlak s
      průvodčím jet může.
  - text: >-
      V Lipnově čekají dva vlaky a na obou hnacích vozidlech je nefunkční rádiové zařízení; jiné
      nemají. Traťové telefony ve všech dopravnách fungují. Soupravový vlak 17503 jede pouze se
      strojvedoucím, bez cestujících. Lokomotivní vlak 88501 jede pouze se strojvedoucím, a to do
      nejbližší dopravny. Který vlak smí v tomto stavu na trať?
    key: c
    fact: Oba vlaky doprovází jen strojvedoucí.
    articles: [198]
    because: >-
      Čl. 198: vlak doprovázený jen strojvedoucím musí mít rádiové spojení s dispečerem vždy;
      traťový telefon je nenahradí.
