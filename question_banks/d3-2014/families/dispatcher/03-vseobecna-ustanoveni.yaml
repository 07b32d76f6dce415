# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d44-odklon-pruvodce
  seats: [dispatcher]
  options:
    a: Se strojvedoucím, který vlak vede.
    b: S tím, kdo ho doprovází.
    c: S nikým, v tomto obsazení vlak jet nesmí.
  cases:
  - text: >-
      Do Lipnova přijel odklonem vlak, který má pokračovat po vaší trati D3. Strojvedoucí má
      Zmocnění pro tuto trať jen od svého dopravce. Dopravce s ním poslal strojvedoucího, který má
      Zmocnění pro tuto trať od OSŘP. Oba jsou na vedoucím hnacím vozidle a žádné z jejich Zmocnění
      nevylučuje převzetí klíčů. S kým budete na trati jednat o jízdě vlaku?
    key: a
    fact: Strojvedoucí má pro tuto trať Zmocnění od dopravce.
    articles: [43, 44]
    because: >-
      Čl. 43: zaměstnancům dopravce vydává Zmocnění dopravce. Strojvedoucí je tedy má a průvodce,
      který by za něj jednal, nepotřebuje.
  - text: >-
      Do Lipnova přijel odklonem vlak, který má pokračovat po vaší trati D3. Strojvedoucí má od OSŘP
      Zmocnění pro sousední trať D3. Dopravce s ním poslal strojvedoucího, který má Zmocnění pro
      tuto trať jen od dopravce. Oba jsou na vedoucím hnacím vozidle a žádné z jejich Zmocnění
      nevylučuje převzetí klíčů. S kým budete na trati jednat o jízdě vlaku?
    key: b
    fact: Zmocnění pro tuto trať má jen doprovázející strojvedoucí.
    articles: [44, 43]
    because: >-
      Čl. 44: zmocnění platí pro určitou trať. Nemá-li je strojvedoucí, přecházejí všechny dopravní
      úkony na průvodce.
  - text: >-
      Do Lipnova přijel odklonem vlak, který má pokračovat po vaší trati D3. Strojvedoucí má od OSŘP
      Zmocnění pro sousední trať D3. Dopravce s ním poslal vlakvedoucího, který má Zmocnění pro tuto
      trať od OSŘP. Oba jsou na vedoucím hnacím vozidle a žádné z jejich Zmocnění nevylučuje
      převzetí klíčů. S kým budete na trati jednat o jízdě vlaku?
    key: c
    fact: Doprovázející nemá kvalifikaci strojvedoucího.
    articles: [44]
    because: >-
      Čl. 44: průvodce musí mít vedle Zmocnění pro tuto trať i kvalifikaci strojvedoucího.
- id: d47-kdo-zada-o-svoleni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Zaměstnanec, který v dopravně slouží.
    b: Strojvedoucí, který vlak vede.
    c: Druhý strojvedoucí na stanovišti.
  cases:
  - text: >-
      Vlak má odjet z dirigující stanice Lipnov, kde vedle vás slouží samostatný výpravčí.
      Strojvedoucí Zmocnění pro trať nemá; jede s ním druhý strojvedoucí, přidělený dopravcem, který
      je má. Rádiové spojení s hnacím vozidlem i telefon fungují. Kdo vás má požádat o svolení k
      odjezdu?
    key: a
    fact: V dirigující stanici slouží vedle dispečera výpravčí.
    articles: [46, 47]
    because: >-
      Čl. 46: výpravčí dirigující stanice, který není zároveň dispečerem, slouží jako výpravčí
      přilehlé stanice. Hovory s dispečerem proto vede on.
  - text: >-
      Vlak má odjet z dopravny D3 Vranětice, kde podle PND3 slouží výhybkář. Strojvedoucí Zmocnění
      pro trať má; jede s ním druhý strojvedoucí, přidělený dopravcem, který je má také. Rádiové
      spojení s hnacím vozidlem i telefon fungují. Kdo vás má požádat o svolení k odjezdu?
    key: b
    fact: Jde o dopravnu D3 a strojvedoucí má Zmocnění.
    articles: [48, 260]
    because: >-
      Čl. 48: v dopravně D3 se o povinnosti výpravčího dělí dispečer a strojvedoucí. O svolení žádá
      strojvedoucí, i když je dopravna obsazena.
  - text: >-
      Vlak má odjet z přilehlé stanice Kamenný Brod, kde je výluka dopravní služby výpravčího,
      slouží jen výhybkář a vlak má ohlašovací povinnost. Strojvedoucí Zmocnění pro trať nemá; jede
      s ním druhý strojvedoucí, přidělený dopravcem, který je má. Rádiové spojení s hnacím vozidlem
      i telefon fungují. Kdo vás má požádat o svolení k odjezdu?
    key: c
    fact: Výpravčí neslouží a Zmocnění má jen průvodce.
    articles: [78, 44]
    because: >-
      Čl. 78: za výluky služby výpravčího se plní ohlašovací povinnost jako v dopravně D3. Za
      strojvedoucího bez Zmocnění ji přebírá průvodce.
- id: d59-porucha-spojeni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Zápis do Záznamníku poruch; všechny strojvedoucí informovat nemusím.
    b: Informovat všechny strojvedoucí, u vlaků i u PMD.
    c: Ani zápis do Záznamníku poruch, ani informování všech strojvedoucích.
  cases:
  - text: >-
      Během směny se dozvíte, že přestalo pracovat telefonní zařízení ve služební místnosti dopravny
      D3 Vranětice. Ostatní zařízení fungují, se všemi se dorozumíte a každý vlak má průvodčího. Na
      trati jsou tři vlaky a jeden PMD. Co vám kvůli této poruše ukládá D3?
    key: a
    fact: Porucha je na zařízení v dopravně D3.
    articles: [59]
    because: >-
      Čl. 59: poruchy telekomunikačního zařízení v dopravnách D3 a na stanovištích zapisuje dispečer
      do Záznamníku poruch.
  - text: >-
      Během směny se dozvíte, že přestalo pracovat záznamové zařízení na vašem pracovišti v
      dirigující stanici Lipnov. Ostatní zařízení fungují, se všemi se dorozumíte a každý vlak má
      průvodčího. Na trati jsou tři vlaky a jeden PMD. Co vám kvůli této poruše ukládá D3?
    key: b
    fact: Porouchalo se záznamové zařízení.
    articles: [221]
    because: >-
      Čl. 221: o poruše záznamového zařízení se musí dozvědět strojvedoucí každého vlaku i PMD.
  - text: >-
      Během směny se dozvíte, že přestalo pracovat rádiové zařízení na vedoucím hnacím vozidle vlaku
      17503. Ostatní zařízení fungují, se všemi se dorozumíte a každý vlak má průvodčího. Na trati
      jsou tři vlaky a jeden PMD. Co vám kvůli této poruše ukládá D3?
    key: c
    fact: Porucha je na hnacím vozidle.
    articles: [59]
    because: >-
      Čl. 59: porucha na hnacím vozidle se dispečerovi hlásí, zápis do Záznamníku poruch je však
      předepsán jen pro zařízení v dopravnách D3 a na stanovištích.
- id: d60-kam-si-zapise
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Do své služební knížky.
    b: Do zápisníku na hnacím vozidle.
    c: Nikam, stačí záznam hovoru.
  cases:
  - text: >-
      V Olšinkách podle PND3 není uložen Telefonní zápisník D3. Stojí tam vlak, jehož hnací vozidlo
      svůj zápisník má. Rádiem, s fungujícím záznamem, dáváte udržujícímu zaměstnanci, který tím
      vlakem přijel, svolení použít na čtvrt hodiny hlavní klíče. Ptá se vás, kam si to musí zapsat.
      Co odpovíte?
    key: a
    fact: Svolení k použití hlavních klíčů dostává jiný zaměstnanec než strojvedoucí.
    articles: [60, 121]
    because: >-
      Čl. 60: žadatel svolení zapisuje i při záznamu hovoru. Kde Telefonní zápisník D3 uložen není,
      použije služební knížku.
  - text: >-
      V Olšinkách podle PND3 není uložen Telefonní zápisník D3. Stojí tam vlak, jehož hnací vozidlo
      svůj zápisník má. Rádiem, s fungujícím záznamem, dáváte strojvedoucímu tohoto vlaku souhlas
      použít na čtvrt hodiny náhradní klíč od výhybky č. 2. Ptá se vás, kam si to musí zapsat. Co
      odpovíte?
    key: b
    fact: Strojvedoucí mluví o náhradním klíči.
    articles: [161, 221]
    because: >-
      Čl. 161: hovory o náhradních klíčích se píší i při záznamu. Rádiové hovory strojvedoucí
      zapisuje na vedoucím hnacím vozidle.
  - text: >-
      V Olšinkách podle PND3 není uložen Telefonní zápisník D3. Stojí tam vlak, jehož hnací vozidlo
      svůj zápisník má. Rádiem, s fungujícím záznamem, dáváte strojvedoucímu tohoto vlaku svolení k
      odjezdu do Vranětic, kde bude křižovat s protijedoucím vlakem. Ptá se vás, kam si to musí
      zapsat. Co odpovíte?
    key: c
    fact: Strojvedoucí dostává zaznamenané svolení k odjezdu.
    articles: [221]
    because: >-
      Čl. 221: zaznamenávané rádiové hovory strojvedoucí zapisovat nemusí; pro svolení k odjezdu
      výjimka není.
