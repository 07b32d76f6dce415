# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d305-kdo-nese-odpovednost
  seats: [dispatcher]
  options: {a: Já i strojvedoucí., b: 'Strojvedoucí, já ne.', c: 'Ani já, ani strojvedoucí.'}
  cases:
  - text: >-
      Ve Vraněticích, kde jsou současné vjezdy zakázány, stojí vlak 87501 se strojvedoucím a vlakvedoucím. Podle
      GVD má křižovat s vlakem 17504; strojvedoucí s ním nemá spojení, jeho polohu znáte jen vy a o odjezdu
      rozhodujete svým svolením. Kdo z vás a strojvedoucího vlaku 87501 podle D3 odpovídá za to, že vlak 87501
      neodjede před příjezdem protivlaku?
    key: a
    fact: Jde o vyčkání příjezdu protivlaku.
    articles: [305]
    because: 'Čl. 305: za vyčkání protivlaku odpovídá dispečer na celé trati a v dopravně D3 také strojvedoucí.'
  - text: >-
      Ve Vraněticích, kde jsou současné vjezdy zakázány, stojí vlak 87501 se strojvedoucím a vlakvedoucím.
      Dovolili jste mu posun taženého dílu za odjíždějícím vlakem 17504, který je ještě na záhlaví. Časy obou
      jízd jste určili vy a jen vy máte spojení s oběma. Kdo z vás a strojvedoucího vlaku 87501 podle D3
      odpovídá za to, že posun odjíždějící vlak neohrozí?
    key: b
    fact: Jde o posun za odjíždějícím vlakem.
    articles: [506]
    because: 'Čl. 506: za neohrožení odjíždějícího vlaku plně odpovídá strojvedoucí taženého dílu.'
  - text: Ve Vraněticích, kde jsou současné vjezdy zakázány, stojí vlak 87501 se strojvedoucím a vlakvedoucím. Jako
      vlak první čeká na vlak 17504, kterému jste určili kolej. Strojvedoucí vydal klíče vlakvedoucímu a poslal
      ho připravit vjezd. Kdo z vás a strojvedoucího vlaku 87501 podle D3 odpovídá za to, že výhybky budou správně
      přestaveny a zajištěny?
    key: c
    fact: Výhybkami je pověřen člen doprovodu.
    articles: [397, 359]
    because: 'Čl. 397: za výhybky pro vlak druhý odpovídá pověřený člen doprovodu, který je přestavuje.'
- id: d308-vychozi-dopravna-sloupec
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Jen vlak 87501., b: Jen vlak 17502., c: Oba vlaky.}
  cases:
  - text: Vlak 17505 je výchozí z Vranětic v 5.30 směrem na Javorec; strojvedoucí tam zahajuje dopravní službu v
      5.00. Vlak 87501 odtud odjíždí týmž směrem v 5.05. Vlak 17502 přijíždí od Javorce v 5.20 a končí; jeho vlakové
      náležitosti přecházejí na vlak 17505 každý den. Všechny jezdí denně. Co má mít vlak 17505 ve sloupci Stihne
      vlak číslo?
    key: a
    fact: Vlak 87501 odjíždí po zahájení služby a 17502 je každodenní obrat.
    articles: [308]
    because: 'Čl. 308: uvádějí se i vlaky, které odjedou po zahájení služby strojvedoucího. Každodenní obrat týchž
      náležitostí se neuvádí.'
  - text: Vlak 17505 je výchozí z Vranětic v 5.30 směrem na Javorec; strojvedoucí tam zahajuje dopravní službu v
      5.00. Vlak 87501 odtud odjíždí týmž směrem v 4.55. Vlak 17502 přijíždí od Javorce v 5.20 a končí; jeho vlakové
      náležitosti přecházejí na vlak 17505 v pracovní dny. Všechny jezdí denně. Co má mít vlak 17505 ve sloupci
      Stihne vlak číslo?
    key: b
    fact: Vlak 87501 odjíždí před zahájením služby a obrat není každodenní.
    articles: [308]
    because: 'Čl. 308: vlak, který odjel před zahájením služby, se neuvádí. Obrat se vynechává, jen platí-li ve
      všech dnech jízdy.'
  - text: Vlak 17505 je výchozí z Vranětic v 5.30 směrem na Javorec; strojvedoucí tam zahajuje dopravní službu v
      5.00. Vlak 87501 odtud odjíždí týmž směrem v 5.05. Vlak 17502 přijíždí od Javorce v 5.20 a končí; jeho vlakové
      náležitosti přecházejí na vlak 17505 v pracovní dny. Všechny jezdí denně. Co má mít vlak 17505 ve sloupci
      Stihne vlak číslo?
    key: c
    fact: Vlak 87501 odjíždí po zahájení služby a obrat není každodenní.
    articles: [308]
    because: 'Čl. 308: oba vlaky spadají mezi zahájení služby a odjezd. Výjimka pro obrat platí, jen je-li obrat
      ve všech dnech jízdy.'
- id: d316-co-doplnit
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Údaj o některé vjezdové koleji., b: Větu o pořadí vjezdů., c: 'Nic, text stačí.'}
  cases:
  - text: 'Překládáte křižování do Vranětic; výhybky jsou tam ruční a PND3 k vjezdům nic nestanoví. Vlaky tam dojedou
      v téže minutě, protivlak na svou obvyklou kolej. Pro vlak 17503 máte zatím napsáno: „S vlakem číslo 17504
      křižujete ve Vraněticích, kde vám určuji kolej číslo jedna.“ Co musíte před svým příjmením ještě doplnit?'
    key: a
    fact: V textu není kolej protivlaku.
    articles: [316, 369]
    because: 'Čl. 316: rozkaz určuje kolej oběma vlakům. Pořadí se bez zákazu současných vjezdů neuvádí.'
  - text: 'Překládáte křižování do Javorce; výhybky jsou tam samovratné a PND3 nepřipouští vjezd dvou vlaků zároveň.
      Vlaky tam dojedou půl hodiny po sobě. Pro vlak 17503 máte zatím napsáno: „S vlakem číslo 17504 křižujete v
      Javorci, kde vám určuji kolej číslo jedna. Vlaku číslo 17504 určuji v Javorci kolej číslo dvě.“ Co musíte
      před svým příjmením ještě doplnit?'
    key: b
    fact: V dopravně D3 jsou současné vjezdy zakázány.
    articles: [316, 393]
    because: 'Čl. 316: při zákazu současných vjezdů se pořadí určuje vždy, na odstupu vlaků nezáleží.'
  - text: 'Překládáte křižování do přilehlé stanice Kamenný Brod; výhybky jsou tam ruční a výpravčí souhlasí. Vlaky
      tam dojedou v téže minutě, oba na jinou kolej než obvykle. Pro vlak 17503 máte zatím napsáno: „S vlakem číslo
      17504 křižujete v Kamenném Brodě.“ Co musíte před svým příjmením ještě doplnit?'
    key: c
    fact: Křižování se překládá do přilehlé stanice.
    articles: [316]
    because: 'Čl. 316: při přeložení do stanice se v rozkaze neurčují koleje ani pořadí.'
- id: d318-co-dohodnout-s-vypravcim
  seats: [dispatcher]
  options: {a: Jen u prvního., b: Jen u druhého., c: U žádného z nich.}
  cases:
  - text: 'Javorec sousedí s přilehlou stanicí Kamenný Brod, kde slouží výpravčí; za označník se tam neposunuje.
      Během směny chystáte dvě nesouvisející opatření. První: přeložit křižování z Javorce do Kamenného Brodu. Druhé:
      dovolit v Javorci posun na traťovou kolej ke Kamennému Brodu, za lichoběžníkovou tabulku. U kterého vám D3
      ukládá předchozí dohodu s výpravčím?'
    key: a
    fact: Prvním opatřením se křižování překládá do přilehlé stanice.
    articles: [318, 502]
    because: 'Čl. 318: dohodu vyžaduje přeložení křižování do přilehlé stanice. Posun v dopravně D3 dovolujete sami.'
  - text: 'Javorec sousedí s přilehlou stanicí Kamenný Brod, kde slouží výpravčí; za označník se tam neposunuje.
      Během směny chystáte dvě nesouvisející opatření. První: přeložit křižování z Kamenného Brodu do Javorce, takže
      výpravčí vypraví vlak dříve. Druhé: přeložit křižování jiných dvou vlaků z Javorce k výpravčímu. U kterého
      vám D3 ukládá předchozí dohodu s výpravčím?'
    key: b
    fact: Do přilehlé stanice se křižování překládá druhým opatřením.
    articles: [318, 316]
    because: 'Čl. 318: dohoda je předepsána jen pro přeložení do přilehlé stanice, ne z ní na trať.'
  - text: 'Javorec sousedí s přilehlou stanicí Kamenný Brod, kde slouží výpravčí; za označník se tam neposunuje.
      Během směny chystáte dvě nesouvisející opatření. První: dovolit v Javorci posun na traťovou kolej ke Kamennému
      Brodu, za lichoběžníkovou tabulku. Druhé: přeložit křižování z Kamenného Brodu do Javorce. U kterého vám D3
      ukládá předchozí dohodu s výpravčím?'
    key: c
    fact: Žádné křižování se nepřekládá do přilehlé stanice.
    articles: [318, 316, 502]
    because: 'Čl. 318: dohoda se týká jen přeložení do přilehlé stanice. O přeložení na trať i o posunu v dopravně
      D3 rozhodujete sami.'
- id: d336-co-jen-pisemne
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Jen první sdělení., b: Jen druhé sdělení., c: Žádné z nich.}
  cases:
  - text: 'Hovory se nahrávají. Strojvedoucímu vlaku 87501 budete během jeho jízdy postupně předávat dvě sdělení.
      První: v Olšinkách ho dnes nedostihne vlak 17505, jinak se nic nemění. Druhé: ve Vraněticích smí posunovat
      i na traťovou kolej za lichoběžníkovou tabulku. Pro které z nich D3 předepisuje písemný rozkaz?'
    key: a
    fact: Ruší se dostižení.
    articles: [336, 502]
    because: 'Čl. 336: i pouhé zrušení dostižení se sděluje rozkazem. Svolení k posunu platí za tabulku bez rozkazu.'
  - text: 'Hovory se nahrávají. Strojvedoucímu vlaku 87501 budete během jeho jízdy postupně předávat dvě sdělení.
      První: v Olšinkách má při křižování přestavit a zajistit výhybky pro dříve odjíždějící protivlak. Druhé: ve
      Vraněticích pojede vlak, s nímž se setká, na jinou kolej; jeho vlastní se nemění. Pro které z nich D3 předepisuje
      písemný rozkaz?'
    key: b
    fact: Mění se kolej vlaku, s nímž se setká.
    articles: [347, 422]
    because: 'Čl. 347: o změně koleje dostanou rozkaz i vlaky, které se s dotčeným vlakem setkají. Pro uložení obsluhy
      výhybek rozkaz předepsán není.'
  - text: 'Hovory se nahrávají. Strojvedoucímu vlaku 87501 budete během jeho jízdy postupně předávat dvě sdělení.
      První: v Olšinkách má při křižování přestavit a zajistit výhybky pro dříve odjíždějící protivlak. Druhé: ve
      Vraněticích smí posunovat i na traťovou kolej za lichoběžníkovou tabulku. Pro které z nich D3 předepisuje
      písemný rozkaz?'
    key: c
    fact: Jde o obsluhu výhybek pro jiný vlak a o neomezený posun.
    articles: [422, 502, 504]
    because: 'Čl. 422: obsluhu výhybek lze uložit bez rozkazu. U posunu vyžaduje rozkaz jen omezení na obvod dopravny.'
