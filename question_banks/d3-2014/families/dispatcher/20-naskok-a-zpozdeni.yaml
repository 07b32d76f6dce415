# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d492-co-k-naskoku
  seats: [dispatcher]
  options:
    a: Nic, svolení k odjezdu stačí.
    b: Dohodu s výpravčím přilehlé stanice.
    c: Písemný rozkaz.
  cases:
  - text: >-
      Nákladní vlak 87502 chce odjet z Javorce do Studené Lhotky s náskokem padesáti minut. Oddíl je volný a v
      příští dopravně se vlak ohlásí. Vyšel z Kamenného Brodu a s žádným vlakem se nesetká ani setkat neměl.
      Co kromě svolení k odjezdu musíte kvůli náskoku zařídit?
    key: a
    fact: Náskok nic nemění a vlak jede do dopravny D3.
    articles: [492]
    because: >-
      Čl. 492: souhlasem k jízdě s náskokem je samo svolení k odjezdu, ať je náskok jakkoli velký.
  - text: >-
      Nákladní vlak 87501 chce odjet z Javorce do Kamenného Brodu s náskokem šesti minut. Oddíl je volný a v
      příští dopravně se vlak ohlásí. Vyšel z Lipnova a s žádným vlakem se nesetká ani setkat neměl. Co kromě
      svolení k odjezdu musíte kvůli náskoku zařídit?
    key: b
    fact: Vlak jede s náskokem do přilehlé stanice.
    articles: [493]
    because: >-
      Čl. 493: náskok do přilehlé stanice dispečer sjednává s jejím výpravčím.
  - text: >-
      Nákladní vlak 87501 chce odjet z Olšinek do Vranětic s náskokem dvaceti minut. Oddíl je volný a v příští
      dopravně se vlak ohlásí. Vyšel z Lipnova a vlak 17504, který měl stihnout v Olšinkách, potká ve
      Vraněticích bez jeho zdržení. Co kromě svolení k odjezdu musíte kvůli náskoku zařídit?
    key: c
    fact: Náskokem se překládá křižování.
    articles: [315, 492]
    because: >-
      Čl. 315: o přeloženém křižování se oba vlaky zpravují rozkazem. Samotné svolení podle čl. 492 na to
      nestačí.
- id: d493-kam-az-s-naskokem
  seats: [dispatcher]
  tags: [skips_report, practice_only]
  options:
    a: Do Vranětic.
    b: Do Studené Lhotky.
    c: Do Javorce.
  cases:
  - text: >-
      Vlak 87501 chce z Olšinek odjet s náskokem pěti minut. Před ním leží Vranětice, Studená Lhotka a
      Javorec. Ohlašovací povinnost má podle TJŘ ve všech třech. Celá trať je na dvě hodiny volná a vlak nikde
      nemanipuluje ani nekřižuje. Kam nejdále mu teď smíte jízdu s náskokem dovolit?
    key: a
    fact: Ve Vraněticích má ohlašovací povinnost.
    articles: [493]
    because: >-
      Čl. 493: náskok se dovoluje nejdále do dopravny s ohlašovací povinností, i když je trať dál volná.
  - text: >-
      Vlak 87501 chce z Olšinek odjet s náskokem dvaceti minut. Před ním leží Vranětice, Studená Lhotka a
      Javorec. Ohlašovací povinnost má podle TJŘ jen v Javorci. Ve Vraněticích bude nakládat a ve Studené
      Lhotce bude na manipulační koleji stát PMD, s nímž se setká. Kam nejdále mu teď smíte jízdu s náskokem
      dovolit?
    key: b
    fact: Ve Studené Lhotce se setká s PMD.
    articles: [493, 291]
    because: >-
      Čl. 493: dispečer musí počítat i s ohlašovací povinností plynoucí z dalších jízd. Při setkání s PMD ji
      musí nařídit (čl. 291).
  - text: >-
      Vlak 87501 chce z Olšinek odjet s náskokem čtyřiceti minut. Před ním leží Vranětice, Studená Lhotka a
      Javorec. Ohlašovací povinnost má podle TJŘ jen v Javorci. Ve Vraněticích i ve Studené Lhotce bude
      nakládat a jiné jízdy na trati nejsou. Kam nejdále mu teď smíte jízdu s náskokem dovolit?
    key: c
    fact: Nejbližší ohlašovací povinnost má až v Javorci.
    articles: [493]
    because: >-
      Čl. 493: hranicí je dopravna s ohlašovací povinností, ne nejbližší dopravna ani místo pobytu.
