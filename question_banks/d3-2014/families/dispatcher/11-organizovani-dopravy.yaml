# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d242-navrat-z-trati
  seats: [dispatcher]
  options:
    a: Ne, ani na můj příkaz.
    b: Ano, ale jen na můj příkaz.
    c: Ano, i bez mého příkazu.
  cases:
  - text: >-
      Mezi dopravnou D3 Javorec a přilehlou stanicí Kamenný Brod zastavil vlak před překážkou a musí
      se vrátit. Vyjel z Javorce a stojí kilometr od Kamenného Brodu. Strojvedoucí má spojení s
      tamním výpravčím, vy s oběma. Smí povinnosti, které při návratu ukládá D1 výpravčímu, převzít
      výpravčí Kamenného Brodu?
    key: a
    fact: Vlak se vrací do dopravny D3.
    articles: [242]
    because: >-
      Čl. 242: výpravčí smí tyto povinnosti převzít jen při návratu do přilehlé stanice. Jinak je
      plní dispečer.
  - text: >-
      Mezi dopravnou D3 Javorec a přilehlou stanicí Kamenný Brod zastavil vlak před překážkou a musí
      se vrátit. Vyjel z Kamenného Brodu a stojí hned za jeho vjezdovým návěstidlem. Strojvedoucí má
      spojení s tamním výpravčím, vy s oběma. Smí povinnosti, které při návratu ukládá D1
      výpravčímu, převzít výpravčí Kamenného Brodu?
    key: b
    fact: Vlak se vrací do přilehlé stanice a dorozumění je možné.
    articles: [242]
    because: >-
      Čl. 242: dokud je dorozumění s dispečerem možné, přebírá výpravčí tyto povinnosti jen na jeho
      příkaz.
  - text: >-
      Mezi dopravnou D3 Javorec a přilehlou stanicí Kamenný Brod zastavil vlak před překážkou a musí
      se vrátit. Vyjel z Kamenného Brodu a stojí kilometr od Javorce. Strojvedoucí má spojení s
      výpravčím, vy se s nimi dorozumět nemůžete. Smí povinnosti, které při návratu ukládá D1
      výpravčímu, převzít výpravčí Kamenného Brodu?
    key: c
    fact: Vlak se vrací do přilehlé stanice za nemožného dorozumění.
    articles: [242]
    because: >-
      Čl. 242: při nemožném dorozumění s dispečerem může návrat do své stanice zajistit výpravčí
      sám.
- id: d247-o-kterych-vlacich
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: O obou.
    b: Jen o zvláštním.
    c: O žádném.
  cases:
  - text: >-
      Vlak 17503 odjede z Lipnova v 8.00, ve Vraněticích je v 8.20 a v 8.40 končí v Javorci. Zvláštní vlak 88501
      pojede před ním a od 8.05 do 8.45 bude stát ve Vraněticích. Vlak 17504, který měl být ve Vraněticích od
      8.18 do 8.22, je odřeknut. O kterém z těchto vlaků musíte strojvedoucího vlaku 17503 zpravit rozkazem?
    key: a
    fact: S oběma vlaky se má nebo měl setkat.
    articles: [247]
    because: >-
      Čl. 247: zpravuje se o mimořádných vlacích, s nimiž se vlak setká, i o odřeknutých, s nimiž se
      setkat měl.
  - text: >-
      Vlak 17503 odjede z Lipnova v 8.00, ve Vraněticích je v 8.20 a v 8.40 končí v Javorci. Zvláštní vlak 88502
      pojede proti němu a ve Vraněticích bude od 8.15 do 8.25. Vlak 17502, který měl přijet z Javorce do Lipnova
      v 6.30, je odřeknut. O kterém z těchto vlaků musíte strojvedoucího vlaku 17503 zpravit rozkazem?
    key: b
    fact: Setká se jen se zvláštním vlakem.
    articles: [247]
    because: >-
      Čl. 247: o odřeknutém vlaku se zpravuje jen ten, kdo se s ním měl podle jízdního řádu setkat.
  - text: >-
      Vlak 17503 odjede z Lipnova v 8.00, ve Vraněticích je v 8.20 a v 8.40 končí v Javorci. Zvláštní vlak 88501
      odjel z Lipnova před ním v 7.10 a v 7.55 byl ohlášen jeho příjezd do Kamenného Brodu. Vlak 17502, který
      měl přijet z Javorce do Lipnova v 6.30, je odřeknut. O kterém z těchto vlaků musíte strojvedoucího vlaku
      17503 zpravit rozkazem?
    key: c
    fact: Nesetká se ani s jedním vlakem.
    articles: [247]
    because: >-
      Čl. 247: zpravuje se jen o vlacích, s nimiž se vlak má nebo měl setkat. Jízda po téže trati
      nestačí.
- id: d247-kde-nejpozdeji
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Tam, kde právě stojí.
    b: Ve Vraněticích.
    c: Ve Studené Lhotce.
  cases:
  - text: >-
      Vlak 17503 jede z výchozího Lipnova přes Olšinky, Vranětice a Studenou Lhotku do Javorce a
      hlásí se všude. Právě stojí v Lipnově, když se dozvíte o odřeknutí vlaku 17504, s nímž měl
      křižovat v Javorci. Rozkaz lze sepsat kdekoli. Kde nejpozději ho o tom podle D3 musíte
      zpravit?
    key: a
    fact: Vlak je ještě ve výchozí dopravně.
    articles: [247]
    because: >-
      Čl. 247: zpravuje se ve výchozí dopravně. Pozdější zpravení je dovoleno, jen když to tam možné
      není.
  - text: >-
      Vlak 17503 jede z výchozího Lipnova přes Olšinky, Vranětice a Studenou Lhotku do Javorce a
      hlásí se všude. Právě stojí v Olšinkách, když se dozvíte o odřeknutí vlaku 17504, s nímž měl
      křižovat ve Studené Lhotce. Rozkaz lze sepsat kdekoli. Kde nejpozději ho o tom podle D3 musíte
      zpravit?
    key: b
    fact: Vlak už vyjel a křižovat měl ve Studené Lhotce.
    articles: [247]
    because: >-
      Čl. 247: nelze-li zpravit ve výchozí dopravně, pak nejpozději v dopravně před místem, kde se
      mělo křižovat.
  - text: >-
      Vlak 17503 jede z výchozího Lipnova přes Olšinky, Vranětice a Studenou Lhotku do Javorce a
      hlásí se všude. Právě stojí v Olšinkách, když se dozvíte o odřeknutí vlaku 17504, s nímž měl
      křižovat v Javorci. Rozkaz lze sepsat kdekoli. Kde nejpozději ho o tom podle D3 musíte
      zpravit?
    key: c
    fact: Vlak už vyjel a křižovat měl v Javorci.
    articles: [247]
    because: >-
      Čl. 247: nelze-li zpravit ve výchozí dopravně, pak nejpozději v dopravně před místem, kde se
      mělo křižovat.
- id: d250-odjezd-mimoradneho
  seats: [dispatcher]
  options:
    a: Ano, připouští.
    b: Ne, brání tomu vlak 17504.
    c: Ne, brání tomu vlak 17506.
  cases:
  - text: >-
      Zvláštní vlak 88501 má odjet z Lipnova; potká vlaky 17504 a 17506. Výpravčí přilehlé stanice Kamenný Brod
      o něm ví. Vlak 17504 dojede po sousední trati do Kamenného Brodu za tři minuty a nic netuší. Strojvedoucí
      vlaku 17506 ještě nenastoupil službu a rozkaz nemá. Připouští D3, třeba i výjimečně, abyste odjezd
      dovolili?
    key: a
    fact: Jeden vlak ještě nedojel a strojvedoucí druhého nenastoupil.
    articles: [250]
    because: >-
      Čl. 250: výjimečně lze odjezd dovolit, pokud protijedoucí vlak ještě nedojel do přilehlé
      stanice nebo jeho strojvedoucí nenastoupil.
  - text: >-
      Zvláštní vlak 88501 má odjet z Lipnova; potká vlaky 17504 a 17506. Výpravčí přilehlé stanice
      Kamenný Brod o něm ví. Vlak 17504 stojí v Kamenném Brodě; rozkaz pro něj jste výpravčímu
      nadiktovali a on jej správně přečetl. Strojvedoucí vlaku 17506 ještě nenastoupil službu a
      rozkaz nemá. Připouští D3, třeba i výjimečně, abyste odjezd dovolili?
    key: b
    fact: Výpravčí neohlásil, že strojvedoucího vlaku 17504 zpravil.
    articles: [249, 250]
    because: >-
      Čl. 249: bez hlášení výpravčího platí strojvedoucí za nezpraveného. Na strojvedoucího, který
      nenastoupil, se čekat nemusí.
  - text: >-
      Zvláštní vlak 88501 má odjet z Lipnova; potká vlaky 17504 a 17506. Výpravčí přilehlé stanice Kamenný Brod
      o něm ví. Vlak 17504 dojede po sousední trati do Kamenného Brodu za tři minuty a nic netuší. Strojvedoucí
      vlaku 17506 odjede z Javorce až za hodinu; vaši ústní zprávu o zvláštním vlaku ve službě správně
      zopakoval. Připouští D3, třeba i výjimečně, abyste odjezd dovolili?
    key: c
    fact: Strojvedoucí vlaku 17506 je ve službě a nemá písemný rozkaz.
    articles: [250, 247]
    because: >-
      Čl. 250: strojvedoucí protijedoucího vlaku, který je ve službě, musí být zpraven předem, a to
      písemným rozkazem. Pro vlak, který ještě nedojel, platí výjimka.
- id: d250-kdy-po-nastupu
  seats: [dispatcher]
  options:
    a: Ihned.
    b: Stačí před odjezdem z Javorce.
    c: Nemusím vůbec.
  cases:
  - text: >-
      V Javorci právě v 6.00 nastoupil dopravní službu strojvedoucí vlaku 17504, který odtud odjede v 6.50 do
      Lipnova. V 5.50 jste z Lipnova vypravili zvláštní vlak 88501, který na něj počká ve Vraněticích. Právě ho
      máte na telefonu a zatím o tom neví. Kdy ho o tom musíte zpravit rozkazem?
    key: a
    fact: Mimořádný vlak odjel dříve, než strojvedoucí nastoupil.
    articles: [250]
    because: >-
      Čl. 250: odjel-li mimořádný vlak před nástupem protijedoucího strojvedoucího, zpraví se tento
      strojvedoucí hned po nástupu.
  - text: >-
      V Javorci právě v 6.00 nastoupil dopravní službu strojvedoucí vlaku 17504, který odtud odjede v 6.50 do
      Lipnova. V 5.50 jste odřekli pravidelný vlak 17503, se kterým měl křižovat hned v sousední Studené Lhotce.
      Právě ho máte na telefonu a zatím o tom neví. Kdy ho o tom musíte zpravit rozkazem?
    key: b
    fact: Jde o odřeknutý vlak.
    articles: [247]
    because: >-
      Čl. 247: o odřeknutém vlaku se zpravuje ve výchozí dopravně. Zpravení hned po nástupu je
      předepsáno jen pro jízdu mimořádného vlaku.
  - text: >-
      V Javorci právě v 6.00 nastoupil dopravní službu strojvedoucí vlaku 17504, který odtud odjede v 6.50 do
      Lipnova. V 5.50 vám výpravčí ohlásil, že v Kamenném Brodě ukončil jízdu zvláštní vlak 88501, který jel z
      Lipnova přes Javorec. Právě ho máte na telefonu a zatím o tom neví. Kdy ho o tom musíte zpravit rozkazem?
    key: c
    fact: Ukončení jízdy mimořádného vlaku už bylo ohlášeno.
    articles: [247]
    because: >-
      Čl. 247: o mimořádném vlaku se nezpravují vlaky, které odjedou až po hlášení o ukončení jeho
      jízdy.
