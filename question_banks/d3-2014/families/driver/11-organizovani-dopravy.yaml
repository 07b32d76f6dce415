# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s242-navrat-z-trati
  seats: [driver]
  tags: [practice_only]
  options:
    a: Dirigující dispečer.
    b: Výpravčí Kamenného Brodu.
    c: Já jako strojvedoucí.
  cases:
  - text: >-
      Mezi Javorcem a přilehlou stanicí Kamenný Brod jste zastavili před spadlým stromem a musíte se nepředvídaně
      vrátit do Kamenného Brodu. S výpravčím Kamenného Brodu spojení máte, dispečer je také na příjmu a nikoho ničím
      nepověřil. Kdo podle D3 splní při návratu povinnosti, které D1 ukládá výpravčímu?
    key: a
    fact: Vracíte se do přilehlé stanice a dispečer je dosažitelný.
    articles: [242]
    because: >-
      Čl. 242: povinnosti výpravčího při nepředvídaném návratu plní dispečer, i když se vlak vrací do přilehlé
      stanice.
  - text: >-
      Mezi Javorcem a přilehlou stanicí Kamenný Brod jste zastavili před spadlým stromem a musíte se nepředvídaně
      vrátit do Kamenného Brodu. S výpravčím Kamenného Brodu spojení máte, dispečer se nikomu neozývá a nikoho ničím
      nepověřil. Kdo podle D3 může při návratu splnit povinnosti, které D1 ukládá výpravčímu?
    key: b
    fact: Vracíte se do přilehlé stanice a dispečer je nedosažitelný.
    articles: [242]
    because: >-
      Čl. 242: při návratu do přilehlé stanice může její výpravčí tyto povinnosti převzít, nelze-li se s dispečerem
      dorozumět.
  - text: >-
      Mezi Javorcem a přilehlou stanicí Kamenný Brod jste zastavili před spadlým stromem a musíte se
      nepředvídaně vrátit do Javorce, kde nejsou současné vjezdy zakázány. S výpravčím Kamenného Brodu spojení
      máte, dispečer je také na příjmu a návrat dovolil. Kdo podle D3 při návratu zajistí, aby výhybky pro váš
      vjezd byly ve správné poloze?
    key: c
    fact: Jde o výhybky pro vjezd do dopravny D3.
    articles: [369, 242]
    because: >-
      Čl. 369: výhybky pro svůj vjezd si v takové dopravně zajišťuje strojvedoucí. Dispečer podle čl. 242 stanoví
      podmínky vjezdu s ohledem na jiné jízdy.
- id: s247-kde-o-mimoradnem-vlaku
  seats: [driver]
  options:
    a: V Lipnově.
    b: V Olšinkách.
    c: Ve Vraněticích.
  cases:
  - text: >-
      Vedete vlak 17501, který přijíždí z jiné trati do dirigující stanice Lipnov, odjíždí v 8.00 a hlásí se v
      Olšinkách, ve Vraněticích a ve Studené Lhotce. Dispečer ví od 7.30, že ve Studené Lhotce budete křižovat se
      zvláštním vlakem. Kde nejpozději vás o tom má podle D3 zpravit?
    key: a
    fact: O mimořádném vlaku se ví před odjezdem z výchozí dopravny.
    articles: [247, 13]
    because: >-
      Čl. 247: zpravuje se ve výchozí dopravně, kterou je pro vlak z jiné trati dirigující stanice. Později jen
      tehdy, když to tam není možné.
  - text: >-
      Vedete vlak 17501, který přijíždí z jiné trati do dirigující stanice Lipnov, odjíždí v 8.00 a hlásí se v
      Olšinkách, ve Vraněticích a ve Studené Lhotce. Dispečer ví od 8.03, že pravidelný vlak, s nímž jste měli
      křižovat ve Vraněticích, je odřeknut. Kde nejpozději vás o tom má podle D3 zpravit?
    key: b
    fact: Odřeknuté křižování mělo být ve Vraněticích a vlak už vyjel.
    articles: [247]
    because: >-
      Čl. 247: i o odřeknutém vlaku musíte vědět nejpozději v poslední dopravně před tou, kde mělo být křižování.
  - text: >-
      Vedete vlak 17501, který přijíždí z jiné trati do dirigující stanice Lipnov, odjíždí v 8.00 a hlásí se v
      Olšinkách, ve Vraněticích a ve Studené Lhotce. Dispečer ví od 8.03, že ve Studené Lhotce budete křižovat se
      zvláštním vlakem. Kde nejpozději vás o tom má podle D3 zpravit?
    key: c
    fact: Křižování bude ve Studené Lhotce a vlak už vyjel.
    articles: [247]
    because: >-
      Čl. 247: ve výchozí dopravně to už nejde, takže nejzazším místem je poslední dopravna před dopravnou
      křižování.
