# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v42-na-koho-se-obratit
  options:
    a: Na toho, kdo schvaluje PND3.
    b: Na gestorský útvar předpisu D3.
    c: Na generálního ředitele SŽDC.
  cases:
  - text: >-
      Při změně PND3 pro trať Lipnov – Kamenný Brod se upravuje místní postup, který rozvádí jeden
      článek D3. Zaměstnanci se neshodnou, zda kvůli tomu musí znovu ke zkoušce. Na koho se mají obrátit,
      aby to bylo závazně vyřešeno?
    key: a
    fact: Jde o novou zkoušku po změně PND3.
    articles: [42]
    because: >-
      Čl. 42: zda se bude z PND3 zkoušet znovu, rozhoduje jeho schvalovatel.
  - text: >-
      Při změně PND3 pro trať Lipnov – Kamenný Brod se upravuje místní postup, který rozvádí jeden
      článek D3. Zaměstnanci se neshodnou, zda onen článek dopadá i na jejich malou dopravnu. Na koho
      se mají obrátit, aby to bylo závazně vyřešeno?
    key: b
    fact: Jde o výklad článku D3.
    articles: [583]
    because: >-
      Čl. 583: vykládat D3 smí kromě soudů jen jeho gestorský útvar.
  - text: >-
      Při změně PND3 pro trať Lipnov – Kamenný Brod se upravuje místní postup, který rozvádí jeden článek D3.
      Zaměstnanci se shodnou, že onen článek dopadá i na jejich malou dopravnu, ale chtějí tam postupovat jinak.
      Na koho se mají obrátit, aby to bylo závazně vyřešeno?
    key: c
    fact: Jde o výjimku z článku D3.
    articles: [581]
    because: >-
      Čl. 581: neuplatnit platné ustanovení lze jen na výjimku, a tu povoluje generální ředitel.
- id: v43-k-cemu-opravnuje
  seats: [staff]
  options:
    a: Smí konat dopravní službu a Zmocnění nebrání ani převzetí hlavních klíčů.
    b: Smí konat dopravní službu, ale hlavní klíče převzít nesmí.
    c: Nesmí konat dopravní službu ani převzít hlavní klíče.
  cases:
  - text: >-
      Udržující zaměstnanec nastupuje službu na trati D3 Lipnov – Kamenný Brod. Jeho jediné Zmocnění
      je platné, nemá žádný pruh a zní na tuto trať. Má je v zásuvce na pracovišti, kde slouží. Co
      pro něj na této trati platí?
    key: a
    fact: Zmocnění je bez pruhu, pro tuto trať a na pracovišti.
    articles: [43]
    annexes: [2]
    because: >-
      Čl. 43: Zmocnění stačí mít na pracovišti. Zvlášť, pruhem, se označuje jen to, které k převzetí
      klíčů neopravňuje.
  - text: >-
      Udržující zaměstnanec nastupuje službu na trati D3 Lipnov – Kamenný Brod. Jeho jediné Zmocnění
      je platné, má červený pruh a zní na tuto trať. Má je v kapse. Co pro něj na této trati platí?
    key: b
    fact: Zmocnění má červený pruh.
    articles: [43]
    annexes: [2]
    because: >-
      Čl. 43: pruh označuje zaměstnance, který soupravu hlavních klíčů převzít nesmí. Ke službě Zmocnění
      platí.
  - text: >-
      Udržující zaměstnanec nastupuje službu na trati D3 Lipnov – Kamenný Brod. Jeho jediné Zmocnění
      je platné, nemá žádný pruh a zní na sousední trať D3, kterou řídí týž dispečer z téže stanice.
      Má je v kapse. Co pro něj na této trati platí?
    key: c
    fact: Zmocnění zní na jinou trať.
    articles: [43]
    annexes: [2]
    because: >-
      Čl. 43: Zmocnění musí být vydáno pro trať, na které se služba koná.
- id: v43-kdo-vyda-zmocneni
  seats: [staff]
  options:
    a: Oběma jedině OSŘP.
    b: Jednomu jedině OSŘP, druhému i jeho zaměstnavatel mimo SŽDC.
    c: Oběma i jejich zaměstnavatelé mimo SŽDC.
  cases:
  - text: >-
      Dva lidé složili odbornou zkoušku a pro práci na trati D3 potřebují Zmocnění: návěstní technik
      SŽDC a vedoucí prací stavební firmy, která pracuje pro SŽDC, není dopravcem a má vlastní školitele.
      Kdo jim je může vydat? (OSŘP je organizační složka SŽDC odpovědná za řízení provozu.)
    key: a
    fact: Jde o zaměstnance SŽDC a smluvní firmy.
    articles: [43]
    because: >-
      Čl. 43: zaměstnancům SŽDC i smluvních firem vydává Zmocnění OSŘP.
  - text: >-
      Dva lidé složili odbornou zkoušku a pro práci na trati D3 potřebují Zmocnění: vlakvedoucí soukromého
      dopravce a vedoucí prací stavební firmy, která pracuje pro SŽDC, není dopravcem a má vlastní
      školitele. Kdo jim je může vydat? (OSŘP je organizační složka SŽDC odpovědná za řízení provozu.)
    key: b
    fact: Jde o zaměstnance dopravce a smluvní firmy.
    articles: [43]
    because: >-
      Čl. 43: dopravce vydává Zmocnění svým lidem sám. Smluvní firma to nemůže, za ni je vydá OSŘP.
  - text: >-
      Dva lidé složili odbornou zkoušku a pro práci na trati D3 potřebují Zmocnění: vlakvedoucí soukromého
      dopravce a strojvedoucí muzejního dopravce, který sem jezdí dvakrát ročně. Kdo jim je může vydat?
      (OSŘP je organizační složka SŽDC odpovědná za řízení provozu.)
    key: c
    fact: Oba jsou zaměstnanci dopravců.
    articles: [43]
    because: >-
      Čl. 43: svým zaměstnancům vydává Zmocnění dopravce; OSŘP jen po dohodě.
- id: v45-odkud-dirigovat
  options:
    a: Ano, stačí dirigující stanici uvést v PND3.
    b: Ano, ale PND3 musí navíc určit provozní obvod (PO) a tím přednostu.
    c: Ne, takové uspořádání D3 nepřipouští.
  cases:
  - text: >-
      Dopravu na trati D3 Lipnov – Kamenný Brod má nově organizovat dirigující dispečer, který bude
      sedět ve stanici vzdálené 70 km, v cizím provozním obvodu, a povede odtud ještě dvě další tratě
      D3. Spojení se strojvedoucími bude spolehlivé a nahrávané. Lze to tak zavést?
    key: a
    fact: Dirigující stanicí je vzdálená dopravna.
    articles: [45]
    because: >-
      Čl. 45: dirigující stanice nemusí s tratí sousedit a smí vést více tratí. PO se zvlášť určuje
      jen u pracoviště, které není dopravnou.
  - text: >-
      Dopravu na trati D3 Lipnov – Kamenný Brod má nově organizovat dirigující dispečer, který bude
      sedět v Lipnově v kanceláři provozního dispečera, mimo stanici, a povede jen tuto trať. Spojení
      se strojvedoucími bude spolehlivé a nahrávané. Lze to tak zavést?
    key: b
    fact: Pracoviště není dopravnou.
    articles: [45]
    because: >-
      Čl. 45: dirigovat lze i z pracoviště, které není dopravnou. PND3 pak určí PO, jehož přednosta
      převezme úkoly přednosty dirigující stanice.
  - text: >-
      Dopravu na trati D3 Lipnov – Kamenný Brod má nově organizovat dirigující dispečer, který bude sedět v pracovní
      dny ve stanici Lipnov a o víkendech ve stanici Kamenný Brod; každá bude dirigující ve své dny a každá patří
      jinému přednostovi. Spojení se strojvedoucími bude spolehlivé a nahrávané. Lze to tak zavést?
    key: c
    fact: Trať by měla dvě dirigující stanice.
    articles: [45]
    because: >-
      Čl. 45: každá trať D3 má jedinou dirigující stanici.
- id: v50-co-lze-dovolit
  options:
    a: Ano, stačí k tomu dirigující dispečer.
    b: Jen tam, kde to stanoví PND3.
    c: Ne, na trati D3 to nelze nikde.
  cases:
  - text: >-
      Na trati D3 je provoz narušen a hledá se, jak si pomoci. Spojení funguje a dirigující dispečer
      je ochoten souhlasit. Padne návrh, aby nákladní vlak odjel z dopravny D3 do volného oddílu o
      40 minut dříve, než má v jízdním řádu. Lze to udělat?
    key: a
    fact: Jde o jízdu s náskokem.
    articles: [492]
    because: >-
      Čl. 492: souhlas k náskoku dává dispečer tím, že udělí svolení k odjezdu.
  - text: >-
      Na trati D3 je provoz narušen a hledá se, jak si pomoci. Spojení funguje a dirigující dispečer
      je ochoten souhlasit. Padne návrh, aby osobní vlak dostihl nákladní v dopravně D3, která má
      dvě dost dlouhé volné koleje. Lze to udělat?
    key: b
    fact: Jde o dostižení.
    articles: [50]
    because: >-
      Čl. 50: křižovat, předjíždět i dostihovat se smí jen v dopravnách, které k tomu určuje PND3.
  - text: >-
      Na trati D3 je provoz narušen a hledá se, jak si pomoci. Spojení funguje a dirigující dispečer je ochoten
      souhlasit. Padne návrh, aby se pro lepší ochranu čety, která za oblouky opravuje kolej, postavil před
      pracovní místo Výstražný terč. Lze to udělat?
    key: c
    fact: Jde o Výstražný terč.
    articles: [57]
    because: >-
      Čl. 57: Výstražný terč se na tratích D3 používat nesmí.
- id: v58-staci-to-hlaseni
  options:
    a: Ano, hlášení je tím splněno.
    b: Ne, ještě se musí ohlásit dirigujícímu dispečerovi.
    c: Ne, ještě se musí ohlásit výpravčímu přilehlé stanice.
  cases:
  - text: >-
      Trať D3 vede z dirigující stanice do obsazené přilehlé stanice. Strojvedoucí vlaku, který jede do přilehlé
      stanice a je kilometr před ní, zjistí, že u koleje hoří tráva a oheň se šíří ke stanici, kde o něm nevědí;
      kolej je sjízdná. Sám nevolá, dirigujícímu dispečerovi to za něj vyřídí průvodčí. Je událost ohlášena tak, jak
      D3 žádá?
    key: a
    fact: Mimořádnost dostal dispečer přes jiného zaměstnance.
    articles: [58]
    because: >-
      Čl. 58: mimořádnost se hlásí dirigujícímu dispečerovi a hlášení smí zprostředkovat jiný zaměstnanec.
  - text: >-
      Trať D3 vede z dirigující stanice do obsazené přilehlé stanice. Strojvedoucí vlaku, který jede do přilehlé
      stanice a je kilometr před ní, zjistí, že motor ztrácí výkon, což může narušit jízdní řád. Sám to řekne
      výpravčímu této stanice a strojmistrovi; ti si to jen poznamenají. Je událost ohlášena tak, jak D3 žádá?
    key: b
    fact: K dirigujícímu dispečerovi zpráva nedošla.
    articles: [58]
    because: >-
      Čl. 58: dirigující dispečer se musí dozvědět i o tom, co by jen mohlo narušit pravidelnost dopravy.
  - text: >-
      Trať D3 vede z dirigující stanice do obsazené přilehlé stanice. Strojvedoucí vlaku, který jede do
      dirigující stanice a je kilometr před ní, zjistí, že přes kolej leží strom. Zastaví, místo kryje a polohu
      i krytí sám řekne dirigujícímu dispečerovi. Je událost ohlášena tak, jak D3 žádá?
    key: c
    fact: Kolej je nesjízdná.
    articles: [570]
    because: >-
      Čl. 570: nesjízdné místo hlásí ten, kdo je zjistil, dispečerovi i výpravčímu přilehlé stanice,
      ať leží kdekoli.
- id: v59-zaznamnik-poruch
  seats: [staff]
  options:
    a: Obě.
    b: Jen jednu z nich.
    c: Žádnou z nich.
  cases:
  - text: >-
      Dirigujícímu dispečerovi byly během směny ohlášeny z trati D3 dvě poruchy: chrčící telefon na
      stanovišti závoráře a vadný výměnový zámek v dopravně D3. Které z nich mu D3 ukládá zapsat do
      Záznamníku poruch na sdělovacím a zabezpečovacím zařízení?
    key: a
    fact: Poruchy jsou na stanovišti a v dopravně.
    articles: [59]
    because: >-
      Čl. 59: do Záznamníku poruch patří poruchy zařízení v dopravnách D3 i na stanovištích.
  - text: >-
      Dirigujícímu dispečerovi byly během směny ohlášeny z trati D3 dvě poruchy: nefunkční radiostanice
      na hnacím vozidle a chrčící telefon v dopravně D3. Které z nich mu D3 ukládá zapsat do Záznamníku
      poruch na sdělovacím a zabezpečovacím zařízení?
    key: b
    fact: Jedna porucha je na vozidle, druhá v dopravně.
    articles: [59]
    because: >-
      Čl. 59: hlásí se obě, ale do Záznamníku poruch jde jen ta z dopravny.
  - text: >-
      Dirigujícímu dispečerovi byly během směny ohlášeny z trati D3 dvě poruchy: nefunkční radiostanice
      na hnacím vozidle a vadné zabezpečovací zařízení na jiném hnacím vozidle. Které z nich mu D3
      ukládá zapsat do Záznamníku poruch na sdělovacím a zabezpečovacím zařízení?
    key: c
    fact: Obě poruchy jsou na hnacích vozidlech.
    articles: [59]
    because: >-
      Čl. 59: poruchy na hnacím vozidle se dispečerovi hlásí, zápis do Záznamníku poruch je však předepsán
      jen pro dopravny a stanoviště.
