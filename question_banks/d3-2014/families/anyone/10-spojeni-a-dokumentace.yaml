# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v213-ohlaseni-v-hovoru
  seats: [staff]
  options:
    a: Ano, ohlásil se úplně.
    b: Ne, chybí místo, odkud mluví.
    c: Ne, chybí jiný údaj než místo.
  cases:
  - text: >-
      Na trati D3 začíná nahrávaný dopravní hovor. Dispečer, který sedí v Lipnově, se ohlásí slovy
      „Zde dirigující dispečer Novák“ a hned přejde k věci. Oba účastníci se znají. Ohlásil se tak,
      jak D3 předepisuje?
    key: a
    fact: Hlásí se dirigující dispečer.
    articles: [213]
    because: >-
      Čl. 213: dirigující dispečer uvádí jen funkci a příjmení.
  - text: >-
      Na trati D3 začíná nahrávaný dopravní hovor. Strojvedoucí, který stojí v Olšinkách, se ohlásí
      slovy „Zde strojvedoucí vlaku 17503 Novák“ a hned přejde k věci. Oba účastníci se znají. Ohlásil
      se tak, jak D3 předepisuje?
    key: b
    fact: Strojvedoucí neuvedl dopravnu.
    articles: [213]
    because: >-
      Čl. 213: strojvedoucí začíná názvem dopravny nebo místa, pak uvede funkci, číslo vlaku a příjmení.
  - text: >-
      Na trati D3 začíná nahrávaný dopravní hovor. Výpravčí, který slouží v přilehlé stanici, se ohlásí
      slovy „Zde Kamenný Brod, Novák“ a hned přejde k věci. Oba účastníci se znají. Ohlásil se tak,
      jak D3 předepisuje?
    key: c
    fact: Výpravčí neuvedl funkci.
    articles: [213]
    because: >-
      Čl. 213: výpravčí přilehlé stanice se hlásí stanicí, funkcí a příjmením.
- id: v220-kolik-radku
  options:
    a: Jeden.
    b: Dva.
    c: Tři.
  cases:
  - text: >-
      Do Telefonního zápisníku D3 se mají zapsat tři údaje, které zazněly během dvou minut mezi týmiž
      účastníky. V jediném hovoru to byl příjezd vlaku 17501, konec jeho posunu a svolení k jeho odjezdu.
      Kolik řádků na ně musí být nejméně použito?
    key: a
    fact: Jeden hovor se týká jednoho vlaku.
    articles: [220]
    because: >-
      Čl. 220: údaje z jednoho hovoru o témže vlaku smějí být na společném řádku.
  - text: >-
      Do Telefonního zápisníku D3 se mají zapsat tři údaje, které zazněly během dvou minut mezi týmiž
      účastníky. V jediném hovoru to byl příjezd vlaku 17501, příjezd vlaku 17502 a svolení k odjezdu
      vlaku 17501. Kolik řádků na ně musí být nejméně použito?
    key: b
    fact: Jeden hovor se týká dvou vlaků.
    articles: [220]
    because: >-
      Čl. 220: společný řádek mohou mít jen údaje o stejném vlaku, druhý vlak potřebuje vlastní.
  - text: >-
      Do Telefonního zápisníku D3 se mají zapsat tři údaje, které zazněly během dvou minut mezi týmiž
      účastníky. V prvním hovoru to byl příjezd vlaku 17501, ve druhém příjezd vlaku 17502 a svolení
      k odjezdu vlaku 17501. Kolik řádků na ně musí být nejméně použito?
    key: c
    fact: Hovory jsou dva a druhý se týká dvou vlaků.
    articles: [220]
    because: >-
      Čl. 220: každý hovor začíná nový řádek a údaje o různých vlacích se neslučují.
- id: v221-kdo-hovor-zapise
  options:
    a: Musí ho zapsat do Telefonního zápisníku D3.
    b: Dokumentuje ho podle předpisu SŽDC D1.
    c: Nemusí ho zapisovat nikam.
  cases:
  - text: >-
      Strojvedoucí mluví s dirigujícím dispečerem traťovým telefonem z dopravny D3 o odjezdu vlaku po trati D3.
      Hovor nahrává záznamové zařízení, které je v pořádku. Dispečer si jej přesto píše do Telefonního zápisníku
      D3. Jak s hovorem naloží strojvedoucí?
    key: a
    fact: Strojvedoucí mluví traťovým telefonem.
    articles: [219, 221]
    because: >-
      Čl. 219: dopravní hovory se zapisují. Úleva z čl. 221 platí jen pro nahrávané hovory rádiem
      nebo mobilem.
  - text: >-
      Závorář mluví s dirigujícím dispečerem traťovým telefonem ze svého stanoviště o odjezdu vlaku po trati D3.
      Hovor nahrává záznamové zařízení, které je v pořádku. Dispečer si jej přesto píše do Telefonního zápisníku
      D3. Jak s hovorem naloží závorář?
    key: b
    fact: Hovor vede závorář.
    articles: [223]
    because: >-
      Čl. 223: závorář vede dokumentaci hovorů a předvídaných odjezdů podle D1 i na trati D3.
  - text: >-
      Strojvedoucí mluví s dirigujícím dispečerem mobilním telefonem z dopravny D3 o odjezdu vlaku po trati D3.
      Hovor nahrává záznamové zařízení, které je v pořádku. Dispečer si jej přesto píše do Telefonního zápisníku
      D3. Jak s hovorem naloží strojvedoucí?
    key: c
    fact: Strojvedoucí mluví mobilním telefonem.
    articles: [221]
    because: >-
      Čl. 221: nahrávaný hovor rádiem nebo mobilem strojvedoucí zapisovat nemusí.
